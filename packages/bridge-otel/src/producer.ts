import type { Metric, MetricProducer, ScopeMetrics } from '@hotmeter/sdk';
import { messageOf, readOptions, type Rule } from '@hotmeter/sdk/exporter';
import { warn } from '@hotmeter/sdk/internal';
import { DATA_POINT_TYPES, DELTA } from './official-data.js';

/**
 * The `MetricProducer` of `@opentelemetry/sdk-metrics`, described without depending on that package.
 * @public
 */
export interface OpenTelemetryProducer {
  collect(): Promise<{
    readonly resourceMetrics: { readonly scopeMetrics: readonly object[] };
    readonly errors: readonly unknown[];
  }>;
}

type HrTime = [seconds: number, nanos: number];

interface OfficialMetric {
  descriptor: { name: string; description?: string; unit?: string; valueType?: number };
  dataPointType: number;
  aggregationTemporality: number;
  isMonotonic?: boolean;
  dataPoints: { attributes: object; startTime: HrTime; endTime: HrTime; value: unknown }[];
}

interface OfficialScope {
  scope: ScopeMetrics['scope'];
  metrics: OfficialMetric[];
}

const officialProducer: Rule<OpenTelemetryProducer> = {
  expected: 'an official MetricProducer',
  parse(value) {
    const producer = value as OpenTelemetryProducer;
    return typeof producer.collect === 'function' ? producer : undefined;
  },
};

const nanosOf = ([seconds, nanos]: HrTime) => BigInt(seconds) * 1_000_000_000n + BigInt(Math.round(nanos));

/** The fields of a point that hold its value. They are copies, since a producer may reuse its arrays. */
function fieldsOf(type: string, value: unknown): object {
  if (type === 'sum' || type === 'gauge') return { value };
  if (type === 'histogram') {
    const { buckets, ...totals } = value as { buckets: { boundaries: number[]; counts: number[] } };
    return { ...totals, explicitBounds: [...buckets.boundaries], bucketCounts: [...buckets.counts] };
  }
  type Side = { offset: number; bucketCounts: number[] };
  const copy = ({ offset, bucketCounts }: Side) => ({ offset, bucketCounts: [...bucketCounts] });
  const { positive, negative, ...totals } = value as { positive: Side; negative: Side };
  return { ...totals, positive: copy(positive), negative: copy(negative) };
}

function metricOf(metric: OfficialMetric): Metric {
  const { name, description = '', unit = '', valueType = 1 } = metric.descriptor;
  const [type] = Object.entries(DATA_POINT_TYPES).find(([, code]) => code === metric.dataPointType) ?? [];
  if (!type) throw new TypeError('its dataPointType is unknown');
  return {
    name,
    description,
    unit,
    valueType,
    type,
    ...(type !== 'gauge' && {
      temporality: metric.aggregationTemporality === DELTA ? 'delta' : 'cumulative',
    }),
    ...(type === 'sum' && { isMonotonic: metric.isMonotonic === true }),
    dataPoints: metric.dataPoints.map(({ attributes, startTime, endTime, value }) => ({
      attributes,
      startTimeUnixNano: nanosOf(startTime),
      timeUnixNano: nanosOf(endTime),
      exemplars: [],
      ...fieldsOf(type, value),
    })),
  } as unknown as Metric;
}

/**
 * Makes an official or a vendor's `MetricProducer` one of ours. Its points keep their temporality, and go out
 * under the resource of our provider.
 * @example
 * ```ts
 * new PrometheusExporter({ metricProducers: [fromOpenTelemetryProducer(new OpenCensusMetricProducer())] });
 * ```
 * @public
 */
export function fromOpenTelemetryProducer(producer: OpenTelemetryProducer): MetricProducer {
  const { producer: inner } = readOptions(
    'fromOpenTelemetryProducer',
    { producer: producer ?? false },
    { producer: officialProducer },
  );
  const convert = (metric: OfficialMetric): Metric[] => {
    try {
      return [metricOf(metric)];
    } catch (thrown) {
      const name = messageOf(metric?.descriptor?.name);
      warn('callback-failed', `An official producer's metric ${name} is left out: ${messageOf(thrown)}`);
      return [];
    }
  };
  return {
    async produce() {
      if (!inner) return [];
      const { resourceMetrics, errors } = await inner.collect();
      for (const error of errors ?? [])
        warn('callback-failed', `Some metrics of an official producer are missing: ${messageOf(error)}`);
      return (resourceMetrics.scopeMetrics as OfficialScope[]).map(({ scope, metrics }) => ({
        scope: { ...scope, version: scope.version ?? '', attributes: scope.attributes ?? {} },
        metrics: metrics.flatMap(convert),
      }));
    },
  };
}
