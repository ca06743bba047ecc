// What differs between the kinds of metric on their way to a provider.
// A metric's options are read when they are used, since programs set `name` and `aggregator` after making it.
import type { Feed, Inlet, Warn } from '@hotmeter/sdk/internal';
import { type OwnMetric, STORE } from '../metrics/own.js';
import { CounterStore } from '../store/counter-store.js';
import { GaugeStore } from '../store/gauge-store.js';
import { HistogramStore } from '../store/histogram-store.js';
import type { SummaryStore } from '../store/summary-store.js';
import { type Attributes, describeMetric, SCOPE } from './link.js';
import { gaugeTypeOf, type Observations } from './observations.js';

/** The numbers of a series that accumulate. A provider gets their changes. */
export interface Totals {
  readonly width: number;
  /** Undefined for a series that is observed instead. */
  of(slot: number): readonly number[] | undefined;
  add(attributes: Attributes, changes: readonly number[]): void;
  remove(attributes: Attributes): void;
}

export interface Outlet {
  readonly totals?: Totals;
  observe?(into: Observations): void;
}

/** A feed does not use a point's attributes and times. */
const POINT = { attributes: {}, startTimeUnixNano: 0n, timeUnixNano: 0n, exemplars: [] };

const numberPoint = (value: number | undefined) => ({ ...POINT, value });

/** An instrument is made when it gets its first value, so a counter that is only ever refilled makes none. */
function lazily(open: () => Inlet): Inlet {
  let inlet: Inlet | undefined;
  return {
    add: (attributes, point) => (inlet ??= open()).add(attributes, point),
    remove: (attributes) => inlet?.remove(attributes),
  };
}

const counterOf = (metric: OwnMetric, suffix: string, feed: Feed) =>
  lazily(() =>
    feed.instrument(SCOPE, describeMetric('counter', metric.name + suffix, metric.help), { type: 'sum' }),
  );

function ofCounter(metric: OwnMetric, store: CounterStore, feed: Feed): Outlet {
  const inlet = counterOf(metric, '', feed);
  return {
    totals: {
      width: 1,
      of: (slot) => (store.refilled.has(slot) ? undefined : [store.totalOf(slot)]),
      add: (attributes, [value]) => inlet.add(attributes, numberPoint(value)),
      remove: (attributes) => inlet.remove(attributes),
    },
    observe(into) {
      for (const slot of store.refilled)
        into.add('observable-counter', metric.name, store.open.get(slot)!, store.totalOf(slot));
    },
  };
}

function ofGauge(metric: OwnMetric, store: GaugeStore): Outlet {
  return {
    observe(into) {
      for (const [slot, labels] of store.open)
        into.add(gaugeTypeOf(metric.aggregator), metric.name, labels, store.valueAt(slot));
    },
  };
}

function ofHistogram(metric: OwnMetric, store: HistogramStore, feed: Feed): Outlet {
  const { bounds } = store;
  const aggregation = { type: 'explicit-bucket-histogram', boundaries: bounds, recordMinMax: false } as const;
  const inlet = lazily(() =>
    feed.instrument(SCOPE, describeMetric('histogram', metric.name, metric.help, bounds), aggregation),
  );
  return {
    totals: {
      width: bounds.length + 3,
      of(slot) {
        const { sum, count, bucketCounts } = store.pointOf(slot);
        return [sum!, count, ...bucketCounts];
      },
      add(attributes, [sum, count, ...bucketCounts]) {
        const point = { ...POINT, sum, count, explicitBounds: bounds, bucketCounts };
        inlet.add(attributes, point);
      },
      remove: (attributes) => inlet.remove(attributes),
    },
  };
}

function ofSummary(metric: OwnMetric, store: SummaryStore, feed: Feed, warn: Warn): Outlet {
  const sums = counterOf(metric, '_sum', feed);
  const counts = counterOf(metric, '_count', feed);
  return {
    totals: {
      width: 2,
      of: (slot) => [store.series[slot]!.sum, store.series[slot]!.count],
      add(attributes, [sum, count]) {
        counts.add(attributes, numberPoint(count));
        if (!store.hasNegatives) return sums.add(attributes, numberPoint(sum));
        sums.remove(attributes);
        warn(
          'invalid-value',
          () =>
            `it has had a negative value, so ${metric.name}_sum is no counter, and a provider leaves it out.`,
        );
      },
      remove(attributes) {
        sums.remove(attributes);
        counts.remove(attributes);
      },
    },
    observe(into) {
      for (const [slot, labels] of store.open) {
        const { digest } = store.series[slot]!;
        for (const quantile of store.settings.percentiles)
          into.add(
            'observable-gauge',
            metric.name,
            { ...labels, quantile },
            digest.quantile(quantile) ?? NaN,
          );
      }
    },
  };
}

export function outletOf(metric: OwnMetric, feed: Feed, warn: Warn): Outlet {
  const store = metric[STORE];
  if (store instanceof CounterStore) return ofCounter(metric, store, feed);
  if (store instanceof GaugeStore) return ofGauge(metric, store);
  if (store instanceof HistogramStore) return ofHistogram(metric, store, feed);
  return ofSummary(metric, store as SummaryStore, feed, warn);
}
