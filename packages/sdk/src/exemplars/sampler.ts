import type { Context } from '@hotmeter/api';
import { attempt } from '@hotmeter/api/internal';
import type { ResolvedAggregation } from '../aggregations/aggregation.js';
import type { Aggregator } from '../aggregations/aggregator.js';
import { Slab } from '../aggregations/slab.js';
import { copyAttributes } from '../attributes/entries.js';
import type { Clock } from '../clock.js';
import type { AttributeSet, Exemplar } from '../data.js';
import { messageOf, silent, type Warn } from '../diagnostics.js';
import { requireSynchronous } from '../require-synchronous.js';
import { DefaultReservoir } from './default-reservoir.js';
import type { SpanContext, SpanFilter } from './filter.js';
import type { ExemplarReservoir, ExemplarReservoirFactory, Measurement } from './reservoirs.js';

export const NO_EXEMPLARS: readonly Exemplar[] = Object.freeze([]);

// The sampling rule, which docs/exemplars.md states (benchmark: "sampled span"). In each interval, a bucket looks
// at every call until it has spent this effort. From then on, it looks at about one in `calls so far / EFFORT`.
const EFFORT = 256;
/** A look that finds no sampled span costs 1. One that does costs this, since few more are needed. */
const EFFORT_OF_A_FIND = 16;
const MAX_COUNTDOWN = 65_535;

/** The mean number of calls from one look to the next. */
const gapAfter = (effort: number) =>
  effort <= EFFORT ? 1 : Math.min(Math.exp(effort / EFFORT - 1), MAX_COUNTDOWN / 2);

const isId = (id: unknown, length: number) =>
  typeof id === 'string' && id.length === length && /^(?!0+$)[\da-f]+$/i.test(id);

function idsOf(span: SpanContext | undefined): Pick<Exemplar, 'traceId' | 'spanId'> {
  if (!span || !isId(span.traceId, 32) || !isId(span.spanId, 16)) return {};
  return { traceId: span.traceId.toLowerCase(), spanId: span.spanId.toLowerCase() };
}

function isExemplar({ value, timeUnixNano, filteredAttributes }: Exemplar): boolean {
  return typeof value === 'number' && typeof timeUnixNano === 'bigint' && !!filteredAttributes;
}

/** What a sampler needs of its stream. */
interface Sampled {
  readonly aggregation: ResolvedAggregation;
  readonly aggregator: Aggregator;
  /** The attributes of each series, by slot. */
  readonly sets: readonly (AttributeSet | undefined)[];
  /** A view's own. Its reservoirs are offered every measurement that passes the filter. */
  readonly factory: ExemplarReservoirFactory | undefined;
  readonly filter: SpanFilter;
  readonly clock: Clock;
  readonly warn: Warn;
}

/** One stream's exemplars. It decides which calls are looked at, and keeps each series' reservoir. */
export class Sampler {
  readonly #stream: Sampled;
  readonly #defaults = new Map<number, DefaultReservoir>();
  readonly #custom = new Map<number, ExemplarReservoir>();
  /** What each bucket has spent in this interval. It exists once there is something to sample. */
  #efforts: Slab | undefined;

  constructor(stream: Sampled) {
    this.#stream = stream;
  }

  /** How many calls may pass unseen after this one. It is random, so as to fall in with no rhythm of theirs. */
  nextCountdown(slot: number, bucket: number): number {
    if (!this.#stream.filter.isOn) return MAX_COUNTDOWN;
    if (this.#stream.factory) return 0;
    const gap = gapAfter(this.#spend(slot, bucket, 0));
    return gap === 1 ? 0 : Math.floor(2 * Math.random() * (gap - 1) + Math.random());
  }

  /** Looks for the span of a measurement whose countdown had run out. */
  look(slot: number, bucket: number, value: number, attributes: unknown, context: Context | undefined): void {
    const { filter, factory } = this.#stream;
    if (!filter.isOn) return;
    const span = filter.spanOf(context);
    const passes = filter.passes(span);
    if (factory) {
      if (passes) this.#offerToCustom(slot, this.#measurement(slot, value, attributes, context, span));
      return;
    }
    const effort = this.#spend(slot, bucket, passes ? EFFORT_OF_A_FIND : 1);
    if (!passes) return;
    const reservoir = this.#defaultOf(slot);
    const place = reservoir.placeFor(bucket, gapAfter(effort));
    if (place >= 0) reservoir.keep(bucket, place, this.#exemplar(slot, value, attributes, span));
  }

  /** Takes an exemplar that one chose, with the attributes of the series that it had there. */
  adopt(slot: number, series: AttributeSet, given: Exemplar): void {
    const { value, timeUnixNano } = given;
    const attributes = copyAttributes({ ...series, ...given.filteredAttributes }, silent);
    const exemplar = { ...given, filteredAttributes: this.#filtered(slot, attributes) };
    if (this.#stream.factory) {
      this.#offerToCustom(slot, {
        value,
        timeUnixNano,
        attributes,
        context: undefined,
        toExemplar: () => exemplar,
      });
      return;
    }
    const bucket = this.#stream.aggregator.bucketOf(value);
    const place = this.#defaultOf(slot).placeFor(bucket, 1);
    if (place >= 0) this.#defaultOf(slot).keep(bucket, place, exemplar);
  }

  /** Ends a series' interval: gives its exemplars, and has its next calls looked at. */
  take(slot: number): readonly Exemplar[] {
    if (!this.#stream.filter.isOn && this.#defaults.size + this.#custom.size === 0) return NO_EXEMPLARS;
    this.#efforts?.reserve(slot);
    this.#efforts?.clear(slot);
    this.#stream.aggregator.slab.suspend(slot);
    const reservoir = this.#defaults.get(slot) ?? this.#custom.get(slot);
    this.#defaults.delete(slot);
    try {
      const exemplars = reservoir ? [...requireSynchronous(reservoir.collect())] : NO_EXEMPLARS;
      if (!exemplars.every(isExemplar)) throw new TypeError('collect() must return what toExemplar() made');
      return exemplars;
    } catch (thrown) {
      this.#reportFailure(thrown);
      return NO_EXEMPLARS;
    }
  }

  /** For a series that was evicted. */
  forget(slot: number): void {
    this.#defaults.delete(slot);
    this.#custom.delete(slot);
  }

  /** Returns what the bucket had spent before. */
  #spend(slot: number, bucket: number, effort: number): number {
    const efforts = (this.#efforts ??= new Slab(
      Math.ceil(this.#stream.aggregator.slab.countdowns.count / 2),
    ));
    efforts.reserve(slot);
    const at = slot * efforts.width * 2 + bucket;
    const spent = efforts.words[at]!;
    efforts.words[at] = Math.min(spent + effort, 2 ** 30);
    return spent;
  }

  #defaultOf(slot: number): DefaultReservoir {
    if (!this.#defaults.has(slot)) this.#defaults.set(slot, new DefaultReservoir(this.#stream.aggregation));
    return this.#defaults.get(slot)!;
  }

  #offerToCustom(slot: number, measurement: Measurement): void {
    const { factory, aggregation, sets } = this.#stream;
    try {
      if (!this.#custom.has(slot))
        this.#custom.set(slot, requireSynchronous(factory!({ aggregation, attributes: sets[slot]! })));
      requireSynchronous(this.#custom.get(slot)!.offer(measurement));
    } catch (thrown) {
      this.#reportFailure(thrown);
    }
  }

  /** The attributes are copied only if the reservoir asks for them. */
  #measurement(
    slot: number,
    value: number,
    attributes: unknown,
    given: Context | undefined,
    span: SpanContext | undefined,
  ): Measurement {
    return {
      value,
      context: given ?? attempt(() => this.#stream.filter.source?.active()),
      timeUnixNano: this.#stream.clock.now(),
      get attributes() {
        return copyAttributes(attributes, silent);
      },
      toExemplar: () => this.#exemplar(slot, value, attributes, span),
    };
  }

  #exemplar(slot: number, value: number, attributes: unknown, span: SpanContext | undefined): Exemplar {
    const timeUnixNano = this.#stream.clock.now();
    return { value, timeUnixNano, filteredAttributes: this.#filtered(slot, attributes), ...idsOf(span) };
  }

  /** The attributes that the series does not have. */
  #filtered(slot: number, attributes: unknown): AttributeSet {
    const series = this.#stream.sets[slot] ?? {};
    return copyAttributes(attributes, silent, (key) => !Object.hasOwn(series, key));
  }

  #reportFailure(thrown: unknown): void {
    this.#stream.warn(
      'callback-failed',
      () => `the view's exemplarReservoir failed, so exemplars are missing: ${messageOf(thrown)}`,
    );
  }
}
