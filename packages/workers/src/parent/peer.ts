import {
  messageOf,
  type ObservableInstrument,
  type Observations,
  type Pipeline,
  warn,
} from '@hotmeter/sdk/internal';
import type { Message, Observed } from '../messages.js';
import { SharedStream } from './shared-stream.js';
import { entriesOf, instrumentAt, Target } from './target.js';

/** What all workers' observable counters have counted. It outlives them, so that a total never falls. */
const totals = new WeakMap<ObservableInstrument, Observations>();

function totalsOf(instrument: ObservableInstrument): Observations {
  if (!totals.has(instrument)) {
    const all = instrument.begin();
    totals.set(instrument, all);
    instrument.sources.add(() => all.list());
  }
  return totals.get(instrument)!;
}

/** One worker, as its parent sees it. */
export class Peer {
  readonly #pipeline: Pipeline;
  readonly #shared = new Map<number, SharedStream>();
  #withdrawals: (() => void)[] = [];
  #ended = false;

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
  }

  receive(message: Message): void {
    try {
      this.#apply(message);
    } catch (thrown) {
      warn(
        'data-dropped',
        `A worker's metrics could not be merged: ${messageOf(thrown)}. Use one version of @hotmeter/workers on both sides.`,
      );
    }
  }

  /** Merges what is new in shared memory. False if there are messages to receive first. */
  poll(): boolean {
    return [...this.#shared.values()].map((stream) => stream.poll()).every(Boolean);
  }

  /** Its gauges and up-down counters are observed no more. What it recorded may still arrive. */
  end(): void {
    this.#ended = true;
    this.#observe([]);
  }

  #apply(message: Message): void {
    switch (message.type) {
      case 'share':
        this.#shared.set(
          message.id,
          new SharedStream(new Target(this.#pipeline, message.stream), message.generation),
        );
        return;
      case 'deltas': {
        const target = new Target(this.#pipeline, message.stream);
        for (const point of message.points) {
          const entries = entriesOf(point.attributes);
          target.merge(entries, point);
          target.offer(entries, point.exemplars);
        }
        return;
      }
      case 'remove':
        return new Target(this.#pipeline, message.stream).remove(entriesOf(message.attributes));
      case 'observed':
        return this.#observe(message.instruments);
      default:
        this.#shared.get(message.id)!.receive(message);
    }
  }

  #observe(instruments: readonly Observed[]): void {
    for (const withdraw of this.#withdrawals.splice(0)) withdraw();
    for (const observed of instruments) {
      const instrument = instrumentAt(this.#pipeline, observed).instrument as ObservableInstrument;
      const observations = observed.values.map(([attributes, value]) => ({
        entries: entriesOf(attributes),
        value,
      }));
      if (observed.descriptor.type === 'observable-counter') {
        for (const { entries, value } of observations) totalsOf(instrument).add(entries, value);
      } else if (!this.#ended) {
        const source = () => observations;
        instrument.sources.add(source);
        this.#withdrawals.push(() => instrument.sources.delete(source));
      }
    }
  }
}
