import type { Client, ServiceError, VerifyOptions } from '@grpc/grpc-js';
import { attempt } from '../attempt.js';
import { isBytes } from '../encoding/is-bytes.js';
import { readRemark, readRetryMillis } from '../encoding/replies.js';
import type { Destination, Settings } from '../settings.js';
import type { Outcome, Transport } from '../transport.js';
import { Misconfiguration } from '../variables.js';
import { trackRequest } from './in-flight.js';
import { looksPlaintext, type Tls } from './tls.js';

type Grpc = typeof import('@grpc/grpc-js');

const METHOD = '/opentelemetry.proto.collector.metrics.v1.MetricsService/Export';
const LONGEST_TIMEOUT_MILLIS = 99_999_999;
const RETRYABLE = ['CANCELLED', 'DEADLINE_EXCEEDED', 'ABORTED', 'OUT_OF_RANGE', 'UNAVAILABLE', 'DATA_LOSS'];

async function loadGrpc(): Promise<Grpc> {
  // In a try block, so that bundlers accept the package's absence. webpack would still warn, so it is told
  // to leave the import to Node.
  try {
    const loaded = await import(/* webpackIgnore: true */ '@grpc/grpc-js');
    return (loaded as { default?: Grpc }).default ?? loaded;
  } catch {
    throw new Misconfiguration(
      'The grpc protocol needs the package @grpc/grpc-js. Install it (beside the bundle, if webpack made one), or use http/protobuf.',
    );
  }
}

function outcomeOf(grpc: Grpc, { code, details, metadata }: ServiceError, answered: boolean): Outcome {
  const name = grpc.status[code] ?? `status ${code}`;
  const [status] = metadata?.get('grpc-status-details-bin') ?? [];
  const delayMillis = isBytes(status) ? readRetryMillis(status) : undefined;
  const hint =
    !answered && looksPlaintext(details)
      ? 'it does not seem to speak TLS. If so, start the endpoint with http://, or set insecure (OTEL_EXPORTER_OTLP_INSECURE). '
      : '';
  const facts = {
    reason: `${hint}gRPC ${name}: ${details}`,
    status: answered ? name : undefined,
    code: name,
  };
  const retryable = RETRYABLE.includes(name) || (name === 'RESOURCE_EXHAUSTED' && delayMillis !== undefined);
  return retryable ? { kind: 'retry', ...facts, delayMillis } : { kind: 'rejected', ...facts };
}

function ipAddressIn(target: string): string | undefined {
  const [, v6, v4] = /^(?:dns:\/*|ipv[46]:)?(?:\[([^\]]+)\]|([\d.]+))(?::\d+)?$/.exec(target) ?? [];
  const host = v6 ?? v4 ?? '';
  return process.getBuiltinModule('node:net').isIP(host) ? host : undefined;
}

/** Requires a certificate for `ip`, whatever server name was sent. */
const verifyAgainst = (ip: string): VerifyOptions => ({
  checkServerIdentity: (_, cert) => process.getBuiltinModule('node:tls').checkServerIdentity(ip, cert),
});

/** OTLP over gRPC. */
export async function grpcTransport(
  settings: Settings,
  { address, secure }: Destination,
  tls: Tls,
  userAgent: string,
): Promise<Transport> {
  const grpc = await loadGrpc();
  const ip = secure ? ipAddressIn(address) : undefined;
  const credentials = secure
    ? grpc.credentials.createSsl(tls.ca, tls.key, tls.cert, ip ? verifyAgainst(ip) : {})
    : grpc.credentials.createInsecure();
  const options = {
    'grpc.primary_user_agent': userAgent,
    'grpc.max_receive_message_length': settings.maxResponseBytes,
    'grpc.default_compression_algorithm': settings.gzip
      ? grpc.compressionAlgorithms.gzip
      : grpc.compressionAlgorithms.identity,
    'grpc.use_local_subchannel_pool': 1,
    // grpc-js gives the host as the TLS server name, and newer Nodes refuse an IP address there.
    ...(ip && { 'grpc.ssl_target_name_override': 'ip-address.invalid' }),
  };
  let client: Client | undefined;
  const close = () => {
    client?.close();
    client = undefined;
  };
  return {
    close,
    send: (body, headers, signal) =>
      new Promise((resolve) => {
        const metadata = new grpc.Metadata();
        for (const [name, value] of Object.entries(headers)) {
          const taken = attempt(
            () => (metadata.set(name, name.endsWith('-bin') ? Buffer.from(value, 'base64') : value), true),
          );
          if (!taken)
            throw new Misconfiguration(`The header "${name}" has characters that gRPC does not allow.`);
        }
        client ??= new grpc.Client(address, credentials, options);
        const serialize = () => Buffer.from(body.buffer, body.byteOffset, body.length);
        const cancel = () => call.cancel();
        // Only the server is told: gRPC's own timer would discard a reply that came while the event loop was blocked.
        metadata.set(
          'grpc-timeout',
          `${Math.min(Math.ceil(settings.timeoutMillis), LONGEST_TIMEOUT_MILLIS)}m`,
        );
        // gRPC does not say when a message has left. It has once the connection has been up for a turn of the loop.
        const channel = client.getChannel();
        let hasLeft = false;
        let isOver = false;
        const watchChannel = () => {
          if (isOver) return;
          const state = channel.getConnectivityState(false);
          if (state === grpc.connectivityState.READY) setImmediate(() => (hasLeft ||= !isOver));
          else attempt(() => channel.watchConnectivityState(state, Infinity, watchChannel));
        };
        trackRequest(signal, () => hasLeft);
        const call = client.makeUnaryRequest(
          METHOD,
          serialize,
          (reply) => reply,
          body,
          metadata,
          (error, reply) => {
            signal.removeEventListener('abort', cancel);
            isOver = true;
            const answered =
              client?.getChannel().getConnectivityState(false) === grpc.connectivityState.READY;
            // A channel that failed waits out a backoff of its own, of up to two minutes. A new one does not.
            if (error && !answered) close();
            const outcome: Outcome = error
              ? outcomeOf(grpc, error, answered)
              : { kind: 'delivered', status: 'OK', ...readRemark(reply!) };
            hasLeft = outcome.kind !== 'retry';
            resolve(outcome);
          },
        );
        signal.addEventListener('abort', cancel);
        watchChannel();
      }),
  };
}
