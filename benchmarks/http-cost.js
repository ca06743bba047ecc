// What measuring adds to the CPU time of a served request: node benchmarks/http-cost.js [rounds] [requests in each]
// Each contender is a server in a process of its own, which reports the CPU time that it has used. They take turns, in
// an order that rotates, and each is compared with the bare server of the same round.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { connect } from 'node:net';
import { bindToFirstCore } from './cores.js';

// The official instrumentation needs `require` to see node:http.
const require = createRequire(import.meta.url);
const ROUTE = '/shops/:shop/orders/:order';
const REQUEST = 'GET /shops/1/orders/7 HTTP/1.1\r\nHost: localhost\r\nUser-Agent: bench\r\n\r\n';
const CONNECTIONS = 16;
const WARM_UP = 15_000;

/** Each gives how to read its count of requests, and perhaps a `middleware`, or a `route` for plain handlers. */
const CONTENDERS = {
  bare: () => ({}),
  hotmeter() {
    const { ManualMetricReader, MeterProvider } = require('@hotmeter/sdk');
    const { instrumentHttp, setRoute } = require('@hotmeter/instrumentation');
    const reader = new ManualMetricReader();
    require('@hotmeter/api').metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
    instrumentHttp();
    const count = async () => (await reader.collect()).value.scopeMetrics[0].metrics[0].dataPoints[0].count;
    return { count, route: setRoute };
  },
  official() {
    const { MeterProvider, MetricReader } = require('@opentelemetry/sdk-metrics');
    const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
    const reader = new (class extends MetricReader {})();
    new HttpInstrumentation().setMeterProvider(new MeterProvider({ readers: [reader] }));
    const count = async () =>
      (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics[0].dataPoints[0].value.count;
    return { count };
  },
  'prom-client'() {
    const histogram = new (require('prom-client').Histogram)({
      name: 'http_server_request_duration_seconds',
      help: 'Duration of HTTP server requests.',
      labelNames: ['method', 'scheme', 'version', 'status', 'route'],
      buckets: [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10],
    });
    const middleware = (request, response, next) => {
      const end = histogram.startTimer();
      response.on('finish', () =>
        end({
          method: request.method,
          scheme: request.socket.encrypted ? 'https' : 'http',
          version: request.httpVersion,
          status: response.statusCode,
          route: request.route?.path ?? ROUTE,
        }),
      );
      next();
    };
    return { middleware, count: async () => (await histogram.get()).values.at(-1).value };
  },
};

const APPLICATIONS = {
  'node:http'({ middleware, route }) {
    return (request, response) => {
      route?.(request, ROUTE);
      if (middleware) middleware(request, response, () => response.end('ok'));
      else response.end('ok');
    };
  },
  express({ middleware }) {
    const express = require('express');
    const orders = express.Router().get('/orders/:order', (_request, response) => response.end('ok'));
    return (middleware ? express().use(middleware) : express()).use('/shops/:shop', orders);
  },
};

function serve(application, name) {
  const contender = CONTENDERS[name]();
  const server = require('node:http').createServer(APPLICATIONS[application](contender));
  server.listen(0, '127.0.0.1', () => process.send(server.address().port));
  process.on('disconnect', () => process.exit());
  process.on('message', async (question) => {
    const { user, system } = process.cpuUsage();
    process.send(question === 'cpu' ? user + system : ((await contender.count?.()) ?? null));
  });
}

async function ask(child, question) {
  child.send(question);
  return (await once(child, 'message'))[0];
}

/** Microseconds of the server's CPU time for each request. */
async function load({ child, port }, requests) {
  const before = await ask(child, 'cpu');
  let left = requests;
  const converse = () => {
    const socket = connect(port, '127.0.0.1');
    const next = () => (left-- > 0 ? socket.write(REQUEST) : socket.end());
    return once(socket.on('connect', next).on('data', next), 'close');
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, converse));
  return ((await ask(child, 'cpu')) - before) / requests;
}

const quantile = (values, q) => values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * q)];

async function compare(application, rounds, requests) {
  const servers = [];
  for (const name of Object.keys(CONTENDERS)) {
    const child = fork(import.meta.filename, ['serve', application, name]);
    const server = { name, child, port: (await once(child, 'message'))[0], times: [] };
    bindToFirstCore(child);
    await load(server, WARM_UP);
    servers.push(server);
  }
  for (let round = 0; round < rounds; round++) {
    for (const turn of servers.keys()) {
      const server = servers[(turn + round) % servers.length];
      server.times.push(await load(server, requests));
    }
  }
  const rows = {};
  for (const { name, child, times } of servers) {
    const counted = await ask(child, 'count');
    if (name !== 'bare' && counted !== WARM_UP + rounds * requests)
      throw new Error(`${name} counted ${counted}.`);
    child.disconnect();
    const added = times.map((time, round) => time - servers[0].times[round]);
    const [low, median, high] = [0.25, 0.5, 0.75].map((q) => quantile(added, q).toFixed(1));
    rows[name] = { total: quantile(times, 0.5).toFixed(1), added: median, quartiles: `${low} to ${high}` };
  }
  console.log(`${application}, Node ${process.versions.node}: median CPU microseconds for a request`);
  console.table(rows);
}

if (process.argv[2] === 'serve') {
  serve(process.argv[3], process.argv[4]);
} else {
  const [rounds = 300, requests = 1000] = process.argv.slice(2).map(Number);
  for (const application of Object.keys(APPLICATIONS)) await compare(application, rounds, requests);
}
