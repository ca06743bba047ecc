import type { AggregationSelector, TemporalityPreference } from '@hotmeter/sdk';

/**
 * Request headers, or gRPC metadata. An `undefined` value is left out.
 * @public
 */
export type OTLPHeaders = Readonly<Record<string, string | undefined>>;

/**
 * Configures an {@link OTLPMetricExporter}. Each option wins over its `OTEL_EXPORTER_OTLP_*` variable.
 * @public
 */
export interface OTLPMetricExporterOptions {
  /** Used as it is. The default is `http://localhost:4318/v1/metrics`, or `http://localhost:4317` for gRPC. */
  readonly url?: string | URL | undefined;
  /** The default is `http/protobuf`. `grpc` needs Node and the package `@grpc/grpc-js`. */
  readonly protocol?: 'http/protobuf' | 'http/json' | 'grpc' | undefined;
  /** A function is called before each request, for credentials that rotate. */
  readonly headers?: OTLPHeaders | (() => OTLPHeaders | Promise<OTLPHeaders>) | undefined;
  /** The default is `none`. */
  readonly compression?: 'gzip' | 'none' | undefined;
  /** For a whole export, retries included. The default is 10 seconds. */
  readonly timeoutMillis?: number | undefined;
  /** The default is `cumulative`. */
  readonly temporality?: TemporalityPreference | undefined;
  readonly aggregationSelector?: AggregationSelector | undefined;
  /** PEM contents: the authority to trust, and a client certificate with its key. Node only. */
  readonly tls?:
    | {
        readonly ca?: string | Uint8Array | undefined;
        readonly cert?: string | Uint8Array | undefined;
        readonly key?: string | Uint8Array | undefined;
      }
    | undefined;
  /** Sends gRPC in plaintext to an endpoint that has no scheme. `http://` and `https://` decide for themselves. */
  readonly insecure?: boolean | undefined;
  /** An `http.Agent` to connect with, such as one for a proxy. Node and HTTP only. */
  readonly agent?: object | undefined;
  /** A larger batch is split. It counts bytes before compression. The default is 64 MiB. */
  readonly maxRequestBytes?: number | undefined;
  /** The default is 4 MiB. */
  readonly maxResponseBytes?: number | undefined;
  /** How much undelivered delta data is kept through an outage. The default is 16 MiB. */
  readonly maxBacklogBytes?: number | undefined;
}
