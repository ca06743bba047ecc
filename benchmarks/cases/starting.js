// What the one line adds to the start of a process.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { promisify } from 'node:util';
import { CLIENTS, OURS } from '../contenders.js';
import { listen } from '../network.js';

const FOLDER = new URL('../starting/', import.meta.url);
const CONTENDERS = {
  hotmeter: { ...OURS.hotmeter, preload: '@hotmeter/node/register' },
  'prom-client': { ...CLIENTS['prom-client'], preload: './prom-client.cjs' },
};
const APPLICATIONS = { '--import': 'application.js', '--require': 'application.cjs' };
const FIGURES = { 'CPU time': ['millis', 'ms'], 'resident memory': ['megabytes', 'MB'] };

/** With port 0, a process would skip what it does to share its port. */
async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const VARIABLES = {
  OTLP: async () => {
    const port = await listen((request, response) => request.resume().on('end', () => response.end()));
    return { OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${port}` };
  },
  Prometheus: async () => ({
    OTEL_METRICS_EXPORTER: 'prometheus',
    OTEL_EXPORTER_PROMETHEUS_HOST: '127.0.0.1',
    OTEL_EXPORTER_PROMETHEUS_PORT: `${await freePort()}`,
  }),
};

async function usageOf(args, env) {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd: FOLDER, env });
  if (stderr) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** A round's figure is the difference from the same application with nothing preloaded. */
function starting(flag, exporter, figure) {
  const [field, unit] = FIGURES[figure];
  const application = APPLICATIONS[flag];
  return {
    name: `Start by ${flag} with ${exporter}, added ${figure}`,
    unit,
    contenders: CONTENDERS,
    target: 1,
    rounds: 11,
    warmUpRounds: 1,
    spawns: true,
    async start(_, { preload }) {
      const env = await VARIABLES[exporter]();
      return {
        async round() {
          const bare = await usageOf([application], env);
          const loaded = await usageOf([flag, preload, application], env);
          return loaded[field] - bare[field];
        },
      };
    },
  };
}

export const CASES = Object.keys(APPLICATIONS).flatMap((flag) =>
  Object.keys(VARIABLES).flatMap((exporter) =>
    Object.keys(FIGURES).map((figure) => starting(flag, exporter, figure)),
  ),
);
