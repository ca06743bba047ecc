import type { BlockingDelivery } from './node/blocking-delivery.js';
import type { Destination } from './settings.js';
import type { CreateTransport } from './transport.js';

/** All that differs between Node and the web. `imports` in package.json chooses the file that `#platform` means. */
export interface Platform {
  readonly createTransport: CreateTransport;
  /** Reads the option `tls` and its variables. It throws a `Misconfiguration`. */
  readonly readTls: (given: unknown) => Destination['tls'];
  /** Undefined where nothing can be sent while a thread is blocked. */
  readonly BlockingDelivery: typeof BlockingDelivery | undefined;
}
