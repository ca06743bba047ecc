// Crosses every server with every client, and prints where our points differ from what the two ends saw.
// It is a program, so that any version of Node can run it. Its argument is the seed.
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { metrics } from '@hotmeter/api';
import { instrumentHttp, setRoute } from '@hotmeter/instrumentation';
import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
import { CLIENTS, SERVERS } from './sides.js';

const reader = new ManualMetricReader();
metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
instrumentHttp();

let seed = Number(process.argv[2]);
const pick = (items) => items[((seed = (seed * 48_271) % 2_147_483_647) >> 4) % items.length];
const hasHttp2Channels = Number.parseInt(process.versions.node, 10) > 20;

function callersOf(serves) {
  if (/never|stalls/.test(serves))
    return ['aborts', 'times out', ...(/stalls/.test(serves) ? ['cancels'] : [])];
  return /hangs up|less/.test(serves) ? ['reads'] : ['reads', 'never reads', 'cancels'];
}

function deferred() {
  let resolve;
  return { promise: new Promise((given) => (resolve = given)), resolve };
}

/** Runs one request, and returns the points that it should give, as `[status, whether it is an error]`. */
async function cross({ client, serves, caller, status, size }, name) {
  const heard = deferred();
  const controller = new AbortController();
  const stuck = () => {
    if (caller === 'aborts') controller.abort(pick([undefined, 'left', new Error('left')]));
    if (caller === 'times out') controller.abort(new DOMException('Too late', 'TimeoutError'));
  };
  const server = (client === 'http2' ? http2 : http).createServer((request, response) => {
    setRoute(request, name);
    response.statusCode = status;
    SERVERS[serves]({ request, response, body: Buffer.alloc(size), heard: heard.promise, stuck });
  });
  const { port } = (await once(server.listen(0, '127.0.0.1'), 'listening'), server.address());
  const upload = /upload/.test(serves) ? { method: 'POST', body: Buffer.alloc(300_000) } : { method: 'GET' };

  let reply;
  let failed = false;
  try {
    reply = await CLIENTS[client](`http://127.0.0.1:${port}`, { ...upload, signal: controller.signal });
    heard.resolve();
    if (caller === 'cancels') await reply.cancel();
    else if (caller !== 'never reads') await reply.read();
  } catch {
    failed = true;
  }

  const saw = reply?.status;
  // A server cannot tell whether a body that the caller dropped had arrived.
  // Nor does an HTTP/2 stream tell how much was written to it.
  const isKnown =
    (/never|stalls/.test(serves) || caller === 'reads') && !(client === 'http2' && /less/.test(serves));
  return {
    port,
    // Held, so that no collection of garbage cancels the body.
    reply,
    served: isKnown ? [saw, failed || caller === 'cancels' || saw >= 500] : undefined,
    sent: [saw, (failed && caller !== 'aborts') || saw >= 400],
  };
}

async function differences(results) {
  const all = (await reader.collect()).value.scopeMetrics.flatMap((scope) => scope.metrics);
  const outcomes = (side, key, value) =>
    (all.find(({ name }) => name === `http.${side}.request.duration`)?.dataPoints ?? [])
      .filter(({ attributes }) => attributes[key] === value)
      .flatMap(({ attributes, count }) =>
        Array.from({ length: count }, () => [
          attributes['http.response.status_code'],
          'error.type' in attributes,
        ]),
      );
  return results.flatMap(({ name, client, port, served, sent }) =>
    [
      served && { side: 'server', want: [served], got: outcomes('server', 'http.route', name) },
      (client !== 'http2' || hasHttp2Channels) && {
        side: 'client',
        want: [sent],
        got: outcomes('client', 'server.port', port),
      },
    ]
      .filter((check) => check && !isDeepStrictEqual(check.want, check.got))
      .map((check) => `${name}: ${JSON.stringify(check)}`),
  );
}

const cases = Object.keys(CLIENTS).flatMap((client) =>
  Object.keys(SERVERS).flatMap((serves) =>
    callersOf(serves).map((caller) => ({
      client,
      serves,
      caller,
      status: pick([200, 200, 201, 413, 503]),
      size: pick([1, 5000, 400_000]),
    })),
  ),
);
const results = await Promise.all(
  cases.map(async (each) => {
    const name = Object.values(each).join(', ');
    return { name, client: each.client, ...(await cross(each, name)) };
  }),
);
let wrong = await differences(results);
for (let tries = 0; tries < 50 && wrong.length > 0; tries++) {
  await sleep(100);
  wrong = await differences(results);
}
process.stdout.write(JSON.stringify({ cases: cases.length, wrong }, null, 1), () => process.exit());
