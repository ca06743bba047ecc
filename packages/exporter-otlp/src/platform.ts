import type { cacheFor } from './encoding/attribute-cache.js';
import type { parseGrpcEndpoint } from './grpc-endpoint.js';
import type { BlockingDelivery } from './node/blocking-delivery.js';
import type * as reports from './reports.js';
import type * as variables from './variable-settings.js';
import type { Destination, Settings } from './settings.js';
import type { CreateTransport } from './transport.js';

/** All that differs between Node, other servers and a page. `imports` in package.json chooses the file that `#platform` means. */
export interface Platform {
  readonly createTransport: CreateTransport;
  /** A page refuses gRPC at each export, whatever the endpoint is. */
  readonly parseGrpcEndpoint: typeof parseGrpcEndpoint;
  /** Reads the option `tls` and its variables. It throws a `Misconfiguration`. */
  readonly readTls: (given: unknown) => Destination['tls'];
  /** Undefined where nothing can be sent while a thread is blocked. */
  readonly BlockingDelivery: typeof BlockingDelivery | undefined;
  /** Undefined in a page, where an export has too few series to gain by a cache of their attributes. */
  readonly cacheFor: typeof cacheFor | undefined;
  /** These three do nothing in a page, where the SDK keeps no metrics of its own. */
  readonly identityOf: typeof reports.identityOf;
  readonly reportOutcome: typeof reports.reportOutcome;
  readonly reportUnsent: typeof reports.reportUnsent;
  /** It does nothing in a page, which has no one-line start. */
  readonly expose: (exporter: object, settings: Settings) => void;
  /** Undefined in a page, which has no environment variables. */
  readonly variables: typeof variables | undefined;
}
