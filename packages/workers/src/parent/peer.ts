import { keyOf } from '@hotmeter/api/internal';
import { messageOf } from '@hotmeter/sdk/exporter';
import { type Holder, type Source, type Stream, warn, type WorkerPort } from '@hotmeter/sdk/internal';
import type { Change, Message, Observed, SharedMessage, StreamAddress } from '../messages.js';
import { ObservedByWorkers } from './observed.js';
import { SharedReader } from './shared-reader.js';

type Target = ReturnType<WorkerPort['streamFor']>;

/** The one series that is wanted, or `undefined` for all. */
export type Only = Parameters<Source['catchUp']>[0];

/** A change that was read from shared memory, and waits for those of other threads that came before it. */
export interface Pending {
  readonly time: number;
  apply(): void;
}

/** One worker, as its parent sees it. */
export class Peer {
  readonly #port: WorkerPort;
  /** Merges what is in all threads' shared memory, in order. */
  readonly #poll: (only: Only) => void;
  /** Streams keep this, and so not the peer with its memory. */
  readonly #holder: Holder = { isWorker: true };
  readonly #streams = new Set<Stream>();
  readonly #shared = new Map<number, Target & { readonly reader: SharedReader }>();
  readonly #readers = new Map<Stream, Target & { readonly reader: SharedReader }>();
  #observed: ObservedByWorkers[] = [];
  #hasEnded = false;

  constructor(port: WorkerPort, poll: (only: Only) => void = () => {}) {
    this.#port = port;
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

  /** What is new in the thread's shared memory. */
  read(only: Only): Pending[] {
    const targets = only ? [this.#readers.get(only.stream) ?? []].flat() : [...this.#readers.values()];
    return targets.flatMap((target) => {
      const changes = only ? target.reader.pollOne(keyOf(only.attributes)) : target.reader.pollAll();
      return changes.map((change) => ({ time: change.time, apply: () => this.#apply(target, change) }));
    });
  }

  /** It holds no series any more, and observes nothing. What it recorded may still arrive. */
  end(): void {
    this.#hasEnded = true;
    for (const stream of this.#streams) stream.leave(this.#holder);
    for (const observed of this.#observed) observed.end(this.#holder);
    this.#streams.clear();
    this.#observed = [];
  }

  #handle(message: Message): void {
    if (message.type === 'changes') {
      const target = this.#targetOf(message.stream);
      for (const change of message.changes) this.#apply(target, change);
    } else if (message.type === 'observed') {
      this.#observe(message.instruments);
    } else if (message.type === 'ended') {
      this.#poll(undefined);
      this.end();
    } else {
      this.#handleShared(message);
    }
  }

  #handleShared(message: SharedMessage): void {
    if (message.type === 'share') {
      const target = { ...this.#targetOf(message.stream), reader: new SharedReader(message.stream.config) };
      this.#shared.set(message.id, target);
      this.#readers.set(target.stream, target);
      return;
    }
    const { reader, stream, isOn } = this.#shared.get(message.id)!;
    if (message.type === 'memory') {
      reader.use(message.buffers);
    } else if (message.type === 'open') {
      reader.open(message.slot, message.tenant, message.attributes);
    } else if (isOn()) {
      for (const [attributes, exemplars] of message.samples) {
        this.#poll({ stream, attributes });
        stream.adopt(attributes, exemplars);
      }
    }
  }

  #targetOf({ scope, config }: StreamAddress): Target {
    return this.#port.streamFor(scope, config);
  }

  #apply({ stream, isOn }: Target, { attributes, point }: Change): void {
    if (!isOn()) return;
    this.#streams.add(stream);
    if (point) stream.merge(attributes, point, this.#holder);
    else stream.remove(attributes, this.#holder);
  }

  #observe(instruments: readonly Observed[]): void {
    const absent = new Set(this.#observed);
    this.#observed = instruments.map(({ scope, descriptor, values }) => {
      const observed = ObservedByWorkers.of(this.#port.observerFor(scope, descriptor));
      observed.update(this.#holder, values);
      absent.delete(observed);
      return observed;
    });
    for (const observed of absent) observed.update(this.#holder, []);
  }
}
