// Where the readers of a provider send or listen, for the log and for `hotmeter check`.
import type { MetricReader } from '@hotmeter/sdk';
import type { PushPort } from '@hotmeter/sdk/internal';
import type { SharedPortReader } from './shared-port/reader.js';

/** How one attempt ended. See `Outcome` in `@hotmeter/exporter-otlp`. Its texts may hold echoed secrets. */
export interface OtlpOutcome {
  readonly kind: 'delivered' | 'retry' | 'blocked' | 'rejected';
  readonly reason?: string;
  readonly remark?: string | undefined;
  /** The HTTP status, or the name of the gRPC status, if the receiver answered. */
  readonly status?: number | string | undefined;
  readonly code?: string | undefined;
  /** Without its credentials. */
  readonly proxy?: string | undefined;
}

export interface OtlpLink {
  /** A URL with its query, or a gRPC target. */
  readonly address: string;
  /** Without credentials or query. */
  readonly label: string;
  /** A Unix socket has no port. It is undefined for a target of gRPC that is no single host. */
  readonly server: { readonly 'server.address': string; readonly 'server.port'?: number } | undefined;
  readonly secure: boolean;
  /** Set if the URL has a user and a password. */
  readonly authorization?: string | undefined;
  readonly headers: { readonly fixed: Readonly<Record<string, string>> };
  readonly tls: Readonly<Partial<Record<'ca' | 'cert' | 'key', unknown>>>;
  /** It rejects if nothing can be sent, as without `@grpc/grpc-js`. */
  sendEmpty(signal: AbortSignal): Promise<OtlpOutcome>;
}

/** See inspection.ts in `@hotmeter/exporter-otlp`. */
export interface OtlpSettings {
  readonly protocol: 'http/protobuf' | 'http/json' | 'grpc';
  readonly gzip: boolean;
  readonly timeoutMillis: number;
  /** Undefined if the endpoint or a credential was refused. */
  readonly link: OtlpLink | undefined;
}

export const otlpSettingsOf = ({ exporter }: PushPort) =>
  Reflect.get(exporter, Symbol.for('hotmeter.otlp-inspection')) as OtlpSettings | undefined;

/** A base64 key that is given with no name is read as a name, whose value is the key's padding. */
export function headerNamesOf({ headers }: OtlpLink): string[] {
  return Object.entries(headers.fixed).map(([name, value]) => (/^=*$/.test(value) ? '***' : name));
}

/** Some vendors put a token in the path. */
const looksLikeToken = (segment: string) => segment.length >= 20 && /\d/.test(segment);

/**
 * An endpoint without credentials or query, and with `***` for each part of its path that may be a secret.
 * @param source - The endpoint as a configuration file has it, if a variable was substituted into it.
 */
export function shownUrl({ label }: OtlpLink, source?: string): string {
  const isSubstituted = (segment: string) =>
    source !== undefined && !source.split(/[/?]/).includes(segment) && !/^(v1|metrics|)$/.test(segment);
  return label.replace(/(?<=^https?:\/\/[^/]+)\/.*/, (path) =>
    path
      .split('/')
      .map((segment) => (looksLikeToken(segment) || isSubstituted(segment) ? '***' : segment))
      .join('/'),
  );
}

/** Not by `instanceof`, which would load the class. */
export const isSharedPort = (reader: MetricReader): reader is SharedPortReader => 'pageUrl' in reader;

export function formatMillis(millis: number): string {
  return millis >= 1000 && millis % 100 === 0 ? `${millis / 1000} s` : `${millis} ms`;
}
