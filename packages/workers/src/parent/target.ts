import type { AttributeSet, DataPoint, Exemplar } from '@hotmeter/sdk';
import {
  copyAttributes,
  type Entry,
  OVERFLOW,
  type Pipeline,
  readEntries,
  readScope,
  type Recorder,
  type Registered,
  silent,
  type Stream,
} from '@hotmeter/sdk/internal';
import type { InstrumentAddress, StreamAddress } from '../messages.js';
import type { Reading } from '../readings.js';

/** The parent's instrument for a worker's, made if it is new. */
export function instrumentAt(pipeline: Pipeline, { scope, descriptor }: InstrumentAddress): Registered {
  const { name, version, ...options } = scope;
  return pipeline.meter(readScope(name, version, options)).register(descriptor, true);
}

export const entriesOf = (attributes: AttributeSet): Entry[] => readEntries(attributes, silent);

/** One of the parent's own streams. Workers' values go through its table, so it alone applies the limit. */
export class Target {
  readonly stream: Stream;
  readonly #recorder: Recorder;

  constructor(pipeline: Pipeline, address: StreamAddress) {
    this.#recorder = instrumentAt(pipeline, address).recorder!;
    this.stream = this.#recorder.streams[address.position]!;
  }

  merge(entries: readonly Entry[], change: DataPoint | Reading): void {
    if (!this.#recorder.enabled) return;
    const { table } = this.stream;
    table.aggregator.merge(table.open(table.resolve(entries)), change as DataPoint);
  }

  /** Offers a worker's exemplars to the reservoir of a series that has been merged. */
  offer(entries: readonly Entry[], exemplars: readonly Exemplar[]): void {
    if (exemplars.length === 0 || !this.#recorder.enabled) return;
    const found = this.stream.table.find(entries);
    const own = Object.fromEntries(entries.map(({ key, value }) => [key, value]));
    for (const exemplar of exemplars) {
      const attributes = copyAttributes({ ...own, ...exemplar.filteredAttributes }, silent);
      const filteredAttributes = found < 0 ? attributes : copyAttributes(exemplar.filteredAttributes, silent);
      const { value, timeUnixNano } = exemplar;
      this.stream.offer(found < 0 ? OVERFLOW : found, {
        value,
        timeUnixNano,
        attributes,
        context: undefined,
        toExemplar: () => ({ ...exemplar, filteredAttributes }),
      });
    }
  }

  remove(entries: readonly Entry[]): void {
    this.#recorder.removeFrom(this.stream, entries);
  }
}
