import type { Evidence } from '../evidence.js';

/** Why a receiver did not take the export. */
export interface Cause {
  /** For programs. Each has a row in docs/check.md. */
  readonly id:
    | 'bad-request'
    | 'certificate-dates'
    | 'certificate-name'
    | 'certificate-untrusted'
    | 'client-certificate'
    | 'connection-closed'
    | 'credentials'
    | 'dns'
    | 'grpc-missing'
    | 'not-found'
    | 'not-otlp'
    | 'proxy'
    | 'receiver-error'
    | 'redirect'
    | 'refused'
    | 'setting'
    | 'timeout'
    | 'tls-mismatch'
    | 'unknown'
    | 'unreachable'
    | 'wrong-protocol';
  readonly message: string;
  /** What to try. */
  readonly advice: string;
}

/** Gives the cause if the evidence shows it. */
export type Diagnose = (evidence: Evidence) => Cause | undefined;

const SETTINGS = {
  endpoint: ['endpoint', 'OTEL_EXPORTER_OTLP_ENDPOINT'],
  headers: ['headers', 'OTEL_EXPORTER_OTLP_HEADERS'],
  timeout: ['timeout', 'OTEL_EXPORTER_OTLP_TIMEOUT'],
  authority: ['tls.ca_file', 'OTEL_EXPORTER_OTLP_CERTIFICATE'],
  identity: [
    'tls.cert_file and tls.key_file',
    'OTEL_EXPORTER_OTLP_CLIENT_CERTIFICATE and OTEL_EXPORTER_OTLP_CLIENT_KEY',
  ],
  grpc: ['otlp_grpc', 'OTEL_EXPORTER_OTLP_PROTOCOL=grpc'],
  http: ['otlp_http', 'OTEL_EXPORTER_OTLP_PROTOCOL=http/protobuf'],
  protobuf: ['encoding: protobuf', 'OTEL_EXPORTER_OTLP_PROTOCOL=http/protobuf'],
  json: ['encoding: json', 'OTEL_EXPORTER_OTLP_PROTOCOL=http/json'],
} as const;

/** A setting as this user would write it: as a key of the file, or as a variable. */
export function nameOf({ hasFile, receiver }: Evidence, setting: keyof typeof SETTINGS): string {
  const [key, variable] = SETTINGS[setting];
  if (hasFile) return `the file's ${key}`;
  if (setting === 'endpoint' && receiver.urlOrigin.kind === 'variable') return receiver.urlOrigin.name;
  // The variable for metrics would win over the general one.
  return variable.replace(/OTEL_EXPORTER_OTLP_(\w+)/g, (general, suffix: string) => {
    const forMetrics = `OTEL_EXPORTER_OTLP_METRICS_${suffix}`;
    return process.env[forMetrics] ? forMetrics : general;
  });
}

export const isGrpc = ({ receiver }: Evidence) => receiver.protocol === 'grpc';

/** The words of a failure that the receiver did not answer. A receiver's own words could say anything. */
export const errorOf = ({ outcome, words }: Evidence) => (outcome.status === undefined ? words : '');
