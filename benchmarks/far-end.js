// The other end of a contender's connections, in a process of its own: a receiver, a scraper and a load.
import { once } from 'node:events';
import { get } from 'node:http';
import { createServer } from 'node:http2';
import { connect } from 'node:net';
import { gunzipSync } from 'node:zlib';
import root from 'otlp-decoder/build/src/generated/root.js';
import { listen } from './network.js';
import { ROUTES } from './workload.js';

/** Bodies are kept only on request, so that the receiver is as little of the measurement as it can be. */
let received;
const receive = (request, onEnd) => request.on('data', (part) => received?.push(part)).on('end', onEnd);

const Request = root.opentelemetry.proto.collector.metrics.v1.ExportMetricsServiceRequest;
const GRPC_PREFIX_BYTES = 5;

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
  total({ protocol, compression }) {
    const sent = Buffer.concat(received).subarray(protocol === 'grpc' ? GRPC_PREFIX_BYTES : 0);
    const body = compression === 'gzip' ? gunzipSync(sent) : sent;
    const { resourceMetrics } = protocol === 'http/json' ? JSON.parse(body) : Request.decode(body);
    const points = resourceMetrics[0].scopeMetrics[0].metrics.flatMap(
      ({ sum, histogram }) => (sum ?? histogram).dataPoints,
    );
    return points.reduce((sum, { asDouble, count }) => sum + Number(asDouble ?? count), 0);
  },
  /** Opens a receiver of gRPC, whose every reply is an empty message, and gives its address. */
  async grpc() {
    const server = createServer((request, response) => {
      response.setHeader('content-type', 'application/grpc');
      response.addTrailers({ 'grpc-status': 0 });
      receive(request, () => response.end(Buffer.alloc(GRPC_PREFIX_BYTES)));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${server.address().port}`;
  },
  async scrape({ port }) {
    const [response] = await once(get({ host: '127.0.0.1', port, path: '/metrics' }), 'response');
    if (response.statusCode !== 200) throw new Error(`A scrape was answered with ${response.statusCode}.`);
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
    receive(request, () => response.end());
  }),
);
