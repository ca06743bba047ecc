import { messageOf } from '@hotmeter/sdk/exporter';
import {
  Feed,
  type SeriesAddress,
  type Stream,
  type StreamInlet,
  warn,
  type WorkerPort,
} from '@hotmeter/sdk/internal';
import type { Change, Message, SharedMessage } from '../messages.js';
import { SharedReader } from './shared-reader.js';

/** A stream in a thread's shared memory, and where its values go. */
export interface SharedInlet {
  readonly reader: SharedReader;
  readonly inlet: StreamInlet;
}

export function apply(inlet: StreamInlet, { attributes, point }: Change): void {
  if (point) inlet.add(attributes, point);
  else inlet.remove(attributes);
}

/** One worker, as its parent sees it. It turns the worker's messages and shared memory into calls of a feed. */
export class Peer {
  readonly #feed: Feed;
  /** Merges what is in all threads' shared memory, in order. */
  readonly #poll: (only?: SeriesAddress) => void;
  readonly #sharedById = new Map<number, SharedInlet>();
  readonly #sharedByStream = new Map<Stream, SharedInlet>();
  #hasEnded = false;

  constructor(port: WorkerPort, poll: (only?: SeriesAddress) => void = () => {}) {
    this.#feed = new Feed(port);
    this.#poll = poll;
  }

  receive(message: Message): void {
    try {
      this.#handle(message);
      if (this.#hasEnded) this.end();
    } catch (thrown) {
      warn(
        'data-dropped',
        `A worker's metrics could not be merged: ${messageOf(thrown)}. Use one version of @hotmeter/workers on both sides.`,
      );
    }
  }

  /** The thread's streams in shared memory: all of them, or the one that feeds `stream`. */
  sharedInlets(stream?: Stream): SharedInlet[] {
    if (!stream) return [...this.#sharedByStream.values()];
    const shared = this.#sharedByStream.get(stream);
    return shared ? [shared] : [];
  }

  /** What the worker recorded may still arrive afterwards. */
  end(): void {
    this.#hasEnded = true;
    this.#feed.end();
  }

  #handle(message: Message): void {
    if (message.type === 'changes') {
      const inlet = this.#feed.stream(message.stream.scope, message.stream.config);
      for (const change of message.changes) apply(inlet, change);
    } else if (message.type === 'observed') {
      this.#feed.observe(message.instruments);
    } else if (message.type === 'ended') {
      this.#poll();
      this.end();
    } else {
      this.#handleShared(message);
    }
  }

  #handleShared(message: SharedMessage): void {
    if (message.type === 'share') {
      const { scope, config } = message.stream;
      const shared = { reader: new SharedReader(config), inlet: this.#feed.stream(scope, config) };
      this.#sharedById.set(message.id, shared);
      this.#sharedByStream.set(shared.inlet.stream, shared);
      return;
    }
    const { reader, inlet } = this.#sharedById.get(message.id)!;
    if (message.type === 'memory') {
      reader.use(message.buffers);
    } else if (message.type === 'open') {
      reader.open(message.slot, message.tenant, message.attributes);
    } else {
      for (const [attributes, exemplars] of message.samples) {
        this.#poll({ stream: inlet.stream, attributes });
        inlet.addExemplars(attributes, exemplars);
      }
    }
  }
}
