import type { Aggregator } from '../aggregations/aggregator.js';
import { ExplicitHistogram } from '../aggregations/explicit-histogram.js';
import { ExponentialHistogram } from '../aggregations/exponential-histogram.js';
import { LastValue } from '../aggregations/last-value.js';
import { Sum } from '../aggregations/sum.js';
import { requireSynchronous } from '../require-synchronous.js';
import type { Entry, KeyTest } from '../attributes/entries.js';
import type { DataPoint, Exemplar, Metric } from '../data.js';
import { messageOf, type Warn } from '../diagnostics.js';
import type { ExemplarReservoir, Measurement } from '../exemplars/reservoirs.js';
import type { Sample } from '../exemplars/sampler.js';
import { NO_EXEMPLARS, SeriesTable } from '../series/series-table.js';
import { isMonotonic, isObservable } from './descriptor.js';
import type { StreamConfig } from './resolve.js';

const SLOTS_BETWEEN_PAUSES = 2048;

function createAggregator({ aggregation, instrumentType }: StreamConfig): Aggregator {
  if (aggregation.type === 'sum') return new Sum();
  if (aggregation.type === 'last-value') return new LastValue();
  const figures = { sum: isMonotonic(instrumentType), minMax: aggregation.recordMinMax };
  return aggregation.type === 'explicit-bucket-histogram'
    ? new ExplicitHistogram(aggregation.boundaries, figures)
    : new ExponentialHistogram(aggregation.maxSize, aggregation.maxScale, figures);
}

/** One metric as one reader sees it: a series table, with a view's key filter and its exemplars. */
export class Stream {
  readonly config: StreamConfig;
  readonly table: SeriesTable;
  /** Undefined if every key is kept. */
  readonly keeps: KeyTest | undefined;
  readonly #reservoirs = new Map<number, ExemplarReservoir>();
  readonly #warn: Warn;

  constructor(config: StreamConfig, warn: Warn) {
    const cumulative = isObservable(config.instrumentType) ? 'observation' : 'total';
    this.config = config;
    this.table = new SeriesTable(
      createAggregator(config),
      config.limit,
      config.temporality === 'delta' ? 'interval' : cumulative,
      warn,
    );
    this.#warn = warn;
    const { include, exclude } = config.attributeKeys;
    const included = include && new Set(include);
    const excluded = new Set(exclude);
    this.keeps =
      included || excluded.size > 0 ? (key) => (included?.has(key) ?? true) && !excluded.has(key) : undefined;
    this.table.onEviction.add(() => {
      for (const slot of this.#reservoirs.keys())
        if (!this.table.attributesOf(slot)) this.#reservoirs.delete(slot);
    });
  }

  filter(entries: readonly Entry[]): readonly Entry[] {
    const { keeps } = this;
    return keeps ? entries.filter(({ key }) => keeps(key)) : entries;
  }

  /** Returns the slot that took the value. */
  record(wanted: number, value: number, sample: Sample | undefined): number {
    const slot = this.table.record(wanted, value);
    if (sample) {
      sample.series = this.table.attributesOf(slot);
      this.offer(slot, sample);
    }
    return slot;
  }

  offer(slot: number, measurement: Measurement): void {
    try {
      let reservoir = this.#reservoirs.get(slot);
      if (!reservoir) {
        reservoir = requireSynchronous(
          this.config.reservoir({
            aggregation: this.config.aggregation,
            attributes: this.table.attributesOf(slot)!,
          }),
        );
        this.#reservoirs.set(slot, reservoir);
      }
      requireSynchronous(reservoir.offer(measurement));
    } catch (thrown) {
      this.#reservoirFailed(thrown);
    }
  }

  /**
   * Empties the reservoirs. Users' code runs here, so it comes before the table is read: what that code
   * records must not fall between the reading and the end of the interval.
   */
  takeExemplars(
    slots: readonly number[] = [...this.#reservoirs.keys()],
  ): (slot: number) => readonly Exemplar[] {
    const taken = new Map<number, readonly Exemplar[]>();
    for (const slot of slots) {
      const reservoir = this.#reservoirs.get(slot);
      if (!reservoir) continue;
      try {
        const exemplars = [...requireSynchronous(reservoir.collect())];
        if (!exemplars.every(isExemplar)) throw new TypeError('collect() must return what toExemplar() made');
        taken.set(slot, exemplars);
      } catch (thrown) {
        this.#reservoirFailed(thrown);
      }
    }
    return taken.size > 0 ? (slot) => taken.get(slot) ?? NO_EXEMPLARS : () => NO_EXEMPLARS;
  }

  /** Ends the interval, and returns the metric if it has a point. A cumulative reader may pause at each yield. */
  *collect(time: bigint): Generator<undefined, Metric | undefined> {
    const { table } = this;
    const dataPoints: DataPoint[] = [];
    const exemplarsOf = this.takeExemplars();
    for (let from = 0; from < table.extent; from += SLOTS_BETWEEN_PAUSES) {
      const to = Math.min(from + SLOTS_BETWEEN_PAUSES, table.extent);
      table.read(from, to, time, exemplarsOf, dataPoints);
      table.settle(from, to);
      yield;
    }
    table.since = time;
    if (dataPoints.length === 0) return undefined;
    const { name, description, unit, valueType, aggregation, temporality, instrumentType } = this.config;
    const kinds = {
      sum: { type: 'sum', temporality, isMonotonic: isMonotonic(instrumentType) },
      'last-value': { type: 'gauge' },
      'explicit-bucket-histogram': { type: 'histogram', temporality },
      'exponential-histogram': { type: 'exponential-histogram', temporality },
    } as const;
    return {
      name,
      description,
      unit,
      valueType,
      ...kinds[aggregation.type],
      dataPoints: dataPoints as readonly DataPoint[],
    } as Metric;
  }

  #reservoirFailed(thrown: unknown): void {
    this.#warn(
      'callback-failed',
      () => `the view's exemplarReservoir failed, so exemplars are missing: ${messageOf(thrown)}`,
    );
  }
}

function isExemplar({ value, timeUnixNano, filteredAttributes }: Exemplar): boolean {
  return typeof value === 'number' && typeof timeUnixNano === 'bigint' && !!filteredAttributes;
}
