// The other end of a contender's connections, in a process of its own: a receiver, a scraper and a load.
import { once } from 'node:events';
import { get } from 'node:http';
import { connect } from 'node:net';
import root from 'otlp-decoder/build/src/generated/root.js';
import { listen } from './network.js';
import { ROUTES } from './workload.js';

/** Bodies are kept only on request, so that the receiver is as little of the measurement as it can be. */
let received;

function hammer(port, until) {
  return new Promise((resolve, reject) => {
    let answered = 0;
    const socket = connect(port, '127.0.0.1').on('error', reject);
    const ask = () => socket.write(`GET ${ROUTES[answered % ROUTES.length]} HTTP/1.1\r\nHost: bench\r\n\r\n`);
    // Each answer is short enough to come in one piece.
    socket.on('data', () =>
      ++answered && performance.now() < until ? ask() : socket.end(() => resolve(answered)),
    );
    ask();
  });
}

const JOBS = {
  keep: () => (received = []),
  /** The measurements in the OTLP request that was kept. */
  total() {
    const { resourceMetrics } =
      root.opentelemetry.proto.collector.metrics.v1.ExportMetricsServiceRequest.decode(
        Buffer.concat(received),
      );
    const points = resourceMetrics[0].scopeMetrics[0].metrics.flatMap(
      ({ sum, histogram }) => (sum ?? histogram).dataPoints,
    );
    return points.reduce((sum, { asDouble, count }) => sum + Number(asDouble ?? count), 0);
  },
  async scrape({ port }) {
    const [response] = await once(get({ host: '127.0.0.1', port }), 'response');
    return once(response.resume(), 'end');
  },
  /** The requests that 16 connections got answered. */
  async load({ port, millis }) {
    const until = performance.now() + millis;
    return (await Promise.all(Array.from({ length: 16 }, () => hammer(port, until)))).reduce((a, b) => a + b);
  },
};

process
  .on('message', async (request) => process.send(await JOBS[request.job](request)))
  .on('disconnect', () => process.exit());
process.send(
  await listen((request, response) => {
    request.on('data', (part) => received?.push(part)).on('end', () => response.end());
  }),
);
