import type { Inheritance } from '../inheritance.js';
import type { Message } from '../messages.js';

/** A worker's way to its parent. */
export interface Link {
  readonly inheritance: Inheritance;
  /** How many times the parent has read shared memory. Only a thread has this, since only a thread shares any. */
  readonly polls?: () => number;
  /** While false, values are better left in their tables, which are bounded. */
  readonly isReady: boolean;
  post(this: void, message: Message): void;
  /** Has `flush` called whenever the parent asks, and tells the parent when that is done. */
  onFlushRequest(flush: () => Promise<void>): void;
  /** Resolves when what was posted has left this worker. */
  send(): Promise<void>;
  /** Gets everything to the parent without another turn of the event loop, since there may be none. */
  sendNow(): void;
  /** For after the last message. It makes sure that all will arrive, and takes the link's listeners off `process`. */
  close(): void;
}
