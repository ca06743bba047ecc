import { join } from 'node:path';
import { promisify } from 'node:util';
import grpc from '@grpc/grpc-js';
import { onTestFinished } from 'vitest';
import { decode } from '../../../test/support/otlp.js';
import { launch, ROOT, scratch } from '../../../test/support/programs.js';

const MAIN = join(ROOT, 'packages/cli/dist/main.js');
const NO_PROXIES = Object.fromEntries(
  ['http_proxy', 'https_proxy', 'grpc_proxy', 'no_proxy'].flatMap((name) => [
    [name, undefined],
    [name.toUpperCase(), undefined],
  ]),
);

/** Runs `hotmeter check` in a folder that has `files`. A file named preload.cjs runs first. */
export function runCheck(env, { args = [], files = {} } = {}) {
  const flags = 'preload.cjs' in files ? ['--require', './preload.cjs'] : [];
  const options = { cwd: scratch(files), env: { ...NO_PROXIES, ...env } };
  return launch(process.execPath, [...flags, MAIN, 'check', ...args], options).ended;
}

/** The result as data, with the exit code and all that was printed. */
export async function checkData(env, files) {
  const { code, stdout, stderr } = await runCheck(env, { args: ['--json'], files });
  const data = JSON.parse(stdout);
  return { ...data, code, text: stdout + stderr, receiver: data.exporters[0]?.receiver };
}

/** The `OTEL_EXPORTER_OTLP_*` variables, by how their names end. */
export const otlp = (settings) =>
  Object.fromEntries(Object.entries(settings).map(([name, value]) => [`OTEL_EXPORTER_OTLP_${name}`, value]));

/** A real gRPC server that answers with `error`, or else takes each export. */
export async function grpcReceiver({ error = null, hasMetrics = true, tls } = {}) {
  const calls = [];
  const server = new grpc.Server();
  const path = '/opentelemetry.proto.collector.metrics.v1.MetricsService/Export';
  const handle = ({ request, metadata }, done) => {
    calls.push({ request, metadata: metadata.getMap() });
    done(error, {});
  };
  if (hasMetrics) server.register(path, handle, () => Buffer.alloc(0), decode, 'unary');
  const pairs = tls && [{ private_key: tls.key, cert_chain: Buffer.from(tls.cert) }];
  const credentials = tls
    ? grpc.ServerCredentials.createSsl(tls.ca ? Buffer.from(tls.ca) : null, pairs, tls.requestCert)
    : grpc.ServerCredentials.createInsecure();
  const port = await promisify(server.bindAsync.bind(server))('127.0.0.1:0', credentials);
  onTestFinished(() => server.forceShutdown());
  return { calls, origin: `${tls ? 'https' : 'http'}://127.0.0.1:${port}` };
}
