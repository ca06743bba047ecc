import { readEntries, toUnchecked } from '../attributes/entries.js';
import type { AttributeSet } from '../data.js';
import { silent, type Warn } from '../diagnostics.js';
import { ValueCheck } from '../instruments/value-check.js';
import { stepCounter, type Steps } from '../steps.js';
import { CollectedStream } from '../streams/collected-stream.js';
import type { Holder } from '../streams/holders.js';
import { observedCapacity } from '../streams/observed-starts.js';
import type { Stream } from '../streams/stream.js';
import { type Descriptor, isGauge, isMonotonic } from '../views/descriptor.js';
import { keptByAny } from '../views/view.js';
import { Baselines } from './baselines.js';
import { type Observation, type ObservationRules, Observations } from './observations.js';

/** Takes the observations of an observable counter, up-down counter or gauge to its streams. */
export class Observer implements Holder {
  readonly isFeed = false;
  readonly descriptor: Descriptor;
  /** For every view and reader. */
  readonly streams: readonly Stream[];
  readonly rules: ObservationRules;
  readonly warn: Warn;
  enabled = false;
  /** What sources observe at present. Where a set comes twice, its values add up. */
  ofFeeds: (() => Iterable<readonly [AttributeSet, number]>) | undefined;
  readonly #check: ValueCheck;
  /** For each delta sum, the baselines of each part that `partsOf` gives. */
  readonly #baselines = new Map<Stream, Baselines[]>();

  constructor(descriptor: Descriptor, streams: readonly Stream[], warn: Warn) {
    this.descriptor = descriptor;
    this.streams = streams;
    this.rules = {
      capacity: observedCapacity(Math.max(0, ...streams.map(({ config }) => config.limit))),
      keeps: keptByAny(streams),
      adds: !isGauge(descriptor.type),
    };
    this.warn = warn;
    this.#check = new ValueCheck(descriptor, warn);
  }

  setEnabled(enabled: boolean): void {
    this.enabled = enabled && this.streams.length > 0;
  }

  observe(into: Observations, given: unknown, attributes: unknown): void {
    const value = this.#check.coerce(given);
    if (value !== undefined) into.put(readEntries(toUnchecked(attributes, this.warn), this.warn), value);
  }

  /**
   * This thread's observations together with its sources'. Where they are to become changes, a counter's come as
   * two parts, since either may be reset without the other.
   */
  partsOf(own: Observations, takesChanges: boolean): Observations[] {
    if (!this.ofFeeds) return [own];
    const areApart = takesChanges && isMonotonic(this.descriptor.type);
    const rest = new Observations(this.rules);
    if (!areApart) rest.putAll(own);
    for (const [attributes, value] of this.ofFeeds()) rest.put(readEntries(attributes, silent), value, true);
    return areApart ? [own, rest] : [rest];
  }

  /** Puts a collection's observations into one reader's streams. */
  *commit(reader: number, own: Observations): Steps {
    const isStepFull = stepCounter();
    for (const stream of this.streams) {
      if (stream.config.reader !== reader || !(stream instanceof CollectedStream)) continue;
      const takesChanges = stream.config.temporality === 'delta' && stream.config.aggregation.type === 'sum';
      const parts = this.partsOf(own, takesChanges);
      stream.beginObserving(this);
      for (const [i, part] of parts.entries()) {
        const observed: readonly (Observation & { change?: number })[] = takesChanges
          ? yield* this.#baselinesOf(stream, i).changesInSteps(part)
          : part.all;
        for (const { entries, value, change } of observed) {
          stream.observe(entries, change ?? value, value, this);
          if (isStepFull()) yield;
        }
      }
    }
  }

  #baselinesOf(stream: Stream, part: number): Baselines {
    const parts = this.#baselines.get(stream) ?? [];
    this.#baselines.set(stream, parts);
    return (parts[part] ??= new Baselines(this.rules, isMonotonic(this.descriptor.type)));
  }
}
