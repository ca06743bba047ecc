import { execFileSync } from 'node:child_process';
import { ALL, BARE, SDKS } from '../contenders.js';
import { listen, startFarEnd } from '../network.js';
import { millisOf } from '../timing.js';
import { KEYS, pollute } from '../workload.js';
import * as starting from './starting.js';

const PACKAGES = {
  hotmeter: ['@hotmeter/api', '@hotmeter/sdk', '@hotmeter/exporter-otlp'],
  official: [
    '@opentelemetry/api',
    '@opentelemetry/sdk-metrics',
    '@opentelemetry/exporter-metrics-otlp-proto',
  ],
};

/** Times loading in a new process, after Node's own loader has been warmed by a module that is no one's. */
const loading = (verb, name, target) => ({
  name,
  unit: 'ms',
  contenders: SDKS,
  target,
  spawns: true,
  start: (_, { library }) => ({
    round() {
      const load = (specifier) => `await ${verb}(${JSON.stringify(specifier)});`;
      const source = `(async () => { ${load('./contenders.js')} const started = performance.now(); ${PACKAGES[library].map(load).join('')} console.log(performance.now() - started); })()`;
      return Number(execFileSync(process.execPath, ['-e', source], { cwd: new URL('..', import.meta.url) }));
    },
  }),
});

const serving = {
  name: 'HTTP server, for each request',
  unit: 'µs',
  contenders: { ...ALL, ...BARE },
  rounds: 25,
  prepare: async () => ({ farEnd: await startFarEnd() }),
  async start(library, options) {
    pollute(library);
    const { add, record } = library;
    const [requests, sent, duration] = [
      library.counter('requests_0_total', KEYS),
      library.counter('requests_1_total', KEYS),
      library.histogram('duration_0', KEYS),
    ];
    const port = await listen((request, response) => {
      const started = performance.now();
      response.end('ok');
      const attributes = { method: request.method, route: request.url, status: response.statusCode };
      add(requests, 1, attributes);
      add(sent, 2, attributes);
      record(duration, performance.now() - started, attributes);
    });
    let answered = 0;
    return {
      async round() {
        const before = answered;
        const millis = await millisOf(
          async () => (answered += await options.farEnd.ask({ job: 'load', port, millis: 200 })),
        );
        return (1000 * millis) / (answered - before);
      },
      totals: options.library === 'bare' ? undefined : async () => [await library.total(), 4 * answered],
    };
  },
};

export const CASES = [
  loading('import', 'import API, SDK and OTLP exporter', 3),
  loading('require', 'require() the same'),
  ...starting.CASES,
  serving,
];
