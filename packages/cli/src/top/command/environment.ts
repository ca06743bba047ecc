import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

const HOST = '127.0.0.1';
/** With any of these, the one line would not serve the port. */
const OVERRIDING = ['OTEL_CONFIG_FILE', 'OTEL_EXPERIMENTAL_CONFIG_FILE', 'OTEL_SDK_DISABLED'];

export interface Environment {
  readonly variables: NodeJS.ProcessEnv;
  /** Where a command with these variables serves its metrics. */
  readonly url: string;
  /** The variables that were set, and are not passed on. */
  readonly withheld: readonly string[];
}

/** This process's variables, with the one line and a free loopback port added. */
export async function environmentWithOneLine(): Promise<Environment> {
  const { env } = process;
  const port = await freePort();
  const exporters = (env['OTEL_METRICS_EXPORTER'] ?? '')
    .split(',')
    .filter((name) => !/^\W*(none)?\W*$/i.test(name));
  const variables: NodeJS.ProcessEnv = {
    ...env,
    NODE_OPTIONS:
      `${env['NODE_OPTIONS'] ?? ''} --import=${new URL('preload.js', import.meta.url).href}`.trim(),
    OTEL_METRICS_EXPORTER: [...new Set([...exporters, 'prometheus'])].join(),
    OTEL_EXPORTER_PROMETHEUS_HOST: HOST,
    OTEL_EXPORTER_PROMETHEUS_PORT: String(port),
  };
  for (const name of OVERRIDING) delete variables[name];
  return {
    variables,
    url: `http://${HOST}:${port}/metrics`,
    withheld: OVERRIDING.filter((name) => env[name]),
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
