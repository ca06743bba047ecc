import type { ObservableCallback } from '@hotmeter/api';
import { type Entry, readEntries, toUnchecked } from '../attributes/entries.js';
import { readOption } from '../config/options.js';
import { func } from '../config/rules.js';
import { show, type Warn } from '../diagnostics.js';
import { Sample } from '../exemplars/sampler.js';
import { type Descriptor, isGauge, isMonotonic } from '../views/descriptor.js';
import type { Stream } from '../views/stream.js';
import { Baselines } from './baselines.js';
import { type Observation, Observations, type Run } from './observations.js';
import { ValueCheck } from './value-check.js';

/** An observable counter, up-down counter or gauge. */
export class ObservableInstrument {
  readonly descriptor: Descriptor;
  /** For each reader. */
  readonly streams: readonly (readonly Stream[])[];
  readonly callbacks = new Set<ObservableCallback>();
  /** Other threads' observations, which add to this one's. */
  readonly sources = new Set<() => Iterable<Observation>>();
  readonly warn: Warn;
  /** How many sets are told apart before the views apply. A view may fold very many into few. */
  readonly capacity: number;
  readonly #check: ValueCheck;
  readonly #baselines = new Map<Stream, Baselines>();

  constructor(descriptor: Descriptor, streams: readonly (readonly Stream[])[], warn: Warn) {
    this.descriptor = descriptor;
    this.streams = streams;
    this.warn = warn;
    this.#check = new ValueCheck(descriptor, warn);
    this.capacity = Math.max(20_000, ...streams.flat().map(({ config }) => 4 * config.limit));
    for (const stream of streams.flat()) {
      if (stream.config.temporality === 'delta' && stream.config.aggregation.type === 'sum') {
        this.#baselines.set(stream, new Baselines(this.capacity, isMonotonic(descriptor.type)));
      }
    }
  }

  addCallback(callback: unknown): void {
    const checked = readOption(
      `Instrument ${show(this.descriptor.name)}: a callback`,
      callback ?? false,
      func<ObservableCallback>(),
    );
    if (checked) this.callbacks.add(checked);
  }

  removeCallback(callback: ObservableCallback): void {
    this.callbacks.delete(callback);
  }

  /** An empty set of observations, for one collection. */
  begin(): Observations {
    const streams = this.streams.flat();
    const keeps = (key: string) => streams.some((stream) => stream.keeps?.(key) ?? true);
    return new Observations(this.capacity, keeps, !isGauge(this.descriptor.type));
  }

  observe(into: Observations, run: Run, given: unknown, attributes: unknown): void {
    const value = this.#check.passes(given) ? given : this.#check.mend(given);
    if (value !== undefined) into.put(readEntries(toUnchecked(attributes, this.warn), this.warn), value, run);
  }

  /** This thread's observations together with the other threads'. */
  combine(observations: Observations): Observation[] {
    for (const source of this.sources)
      for (const { entries, value } of source()) observations.add(entries, value);
    return observations.list();
  }

  /** Puts a collection's observations into one reader's streams. */
  commit(reader: number, observations: Observations, samples: boolean): void {
    const observed = this.combine(observations);
    for (const stream of this.streams[reader]!) {
      for (const { entries, value } of this.#baselines.get(stream)?.changes(observed) ?? observed) {
        stream.record(
          stream.table.resolve(stream.filter(entries)),
          value,
          samples ? sampleOf(value, entries) : undefined,
        );
      }
    }
  }
}

function sampleOf(value: number, entries: readonly Entry[]): Sample {
  return new Sample(value, Object.fromEntries(entries.map((entry) => [entry.key, entry.value])));
}
