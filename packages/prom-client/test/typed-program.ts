// A program that has to compile against prom-client's declarations and against ours, with the same refusals.
import client, * as namespace from '@hotmeter/prom-client';
import {
  type Aggregator,
  AggregatorRegistry,
  type Collector,
  collectDefaultMetrics,
  type CollectFunction,
  Counter,
  type CounterConfiguration,
  type DefaultMetricsCollectorConfiguration,
  Gauge,
  Histogram,
  type LabelValues,
  type Metric,
  type MetricConfiguration,
  type MetricObject,
  type MetricObjectWithValues,
  MetricType,
  type MetricValue,
  type MetricValueWithName,
  type OpenMetricsContentType,
  type PrometheusContentType,
  Pushgateway,
  register,
  Registry,
  type RegistryContentType,
  Summary,
} from '@hotmeter/prom-client';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const holds = <_Claim extends true>() => {};
function is<T>(value: T) {
  return value;
}

// Constants and helpers.
holds<Same<PrometheusContentType, 'text/plain; version=0.0.4; charset=utf-8'>>();
holds<Same<RegistryContentType, PrometheusContentType | OpenMetricsContentType>>();
holds<Same<typeof namespace.contentType, RegistryContentType>>();
holds<Same<typeof client.prometheusContentType, typeof Registry.PROMETHEUS_CONTENT_TYPE>>();
holds<Same<typeof client.openMetricsContentType, typeof Registry.OPENMETRICS_CONTENT_TYPE>>();
holds<Same<Collector, () => void>>();
holds<Same<Aggregator, 'sum' | 'min' | 'max' | 'average' | 'first' | 'omit'>>();
is<number[]>([...client.linearBuckets(0, 1, 2), ...client.exponentialBuckets(1, 2, 3)]);
is<boolean>(client.validateMetricName('jobs'));

// Label names are inferred, and checked.
const common = { name: 'jobs', help: 'Jobs.', labelNames: ['queue', 'code'] as const };
const counter = new Counter({
  ...common,
  collect() {
    this.inc({ queue: 'mail' }, 2);
  },
});
holds<Same<typeof counter, Counter<'queue' | 'code'>>>();
counter.inc();
counter.inc(2);
counter.inc({ labels: { code: 200 }, value: 2, exemplarLabels: { queue: 'mail' } });
is<Counter.Internal>(counter.labels('mail', '200')).inc(2);
counter.remove({ queue: 'mail' });
// @ts-expect-error
counter.inc({ typo: 1 });
// @ts-expect-error
counter.labels('mail', 200);
// @ts-expect-error
new Counter({ name: 'jobs' });

const gauge = new Gauge<'queue'>({ name: 'depth', help: 'Depth.', aggregator: 'max', async collect() {} });
gauge.set({ queue: 'mail' }, 1);
gauge.dec();
gauge.setToCurrentTime();
is<number>(gauge.startTimer()({ queue: 'mail' }));
is<number>(is<Gauge.Internal<'queue'>>(gauge.labels({ queue: 'mail' })).startTimer()());
// @ts-expect-error
gauge.set({ queue: 'mail' });

const histogram = new Histogram({
  ...common,
  ...is<Histogram.Config>({ buckets: [1] }),
  enableExemplars: true,
});
histogram.observe({ value: 1, labels: { code: 200 } });
histogram.zero({ code: 200 });
is<number>(histogram.startTimer({ queue: 'mail' }, {})({ code: 200 }, {}));
is<Histogram.Internal<'code'>>(histogram.labels('mail', '200')).observe(1);

const summary = new Summary({
  ...common,
  ...is<Summary.Config>({}),
  maxAgeSeconds: 60,
  pruneAgedBuckets: true,
});
summary.observe({ queue: 'mail' }, 1);
is<Summary.Internal<'code'>>(summary.labels({ code: 1 })).startTimer()({ code: 2 });

// The JSON form.
holds<Same<ReturnType<typeof counter.get>, Promise<MetricObjectWithValues<MetricValue<'queue' | 'code'>>>>>();
holds<Same<ReturnType<Gauge['get']>, Promise<MetricObjectWithValues<MetricValue<string>>>>>();
holds<Same<ReturnType<Summary['get']>, Promise<MetricObjectWithValues<MetricValueWithName<string>>>>>();
is<MetricObject[]>(register.getMetricsAsArray()).filter(({ type }) => type === MetricType.Counter);

// Metrics of narrower labels go where any are taken, and a test's plain object stands in for one.
const metrics: Metric[] = [counter, gauge, histogram, summary];
for (const metric of metrics) if (metric instanceof Gauge) metric.set(1);
is<Counter>(counter);
is<Histogram>(histogram);
(register.getSingleMetric('jobs') as Counter<'queue'>).inc({ queue: 'mail' });
holds<Same<keyof Counter, 'inc' | 'get' | 'labels' | 'reset' | 'remove'>>();
holds<Same<Exclude<keyof Histogram, keyof Summary>, 'zero'>>();
holds<Same<Exclude<keyof Gauge, keyof Counter>, 'dec' | 'set' | 'setToCurrentTime' | 'startTimer'>>();
holds<Same<keyof Pushgateway<PrometheusContentType>, 'push' | 'pushAdd' | 'delete'>>();

// Wrappers and subclasses.
export function create<T extends string>(options: CounterConfiguration<T>, labels: LabelValues<T>) {
  const collect: CollectFunction<Counter<T>> = function () {
    this.inc(labels);
  };
  const made = new Counter({ ...options, collect });
  is<MetricConfiguration<T>>(options).registers?.forEach((registry) => registry.registerMetric(made));
  return made;
}
export class Named extends Gauge<'queue'> {
  name = 'own';
  override reset(): void {
    super.reset();
  }
}
export class Headed extends Registry {
  override async metrics() {
    return `# ${this.contentType}\n${await super.metrics()}`;
  }
}

// Registries.
const open = new Registry<OpenMetricsContentType>();
open.setContentType(Registry.OPENMETRICS_CONTENT_TYPE);
new Counter({ ...common, registers: [register, open] });
is<Registry>(Registry.merge([register, new Registry()])).setDefaultLabels({ region: 'eu' });
is<Registry<RegistryContentType>>(open);
// @ts-expect-error
register.setContentType(Registry.OPENMETRICS_CONTENT_TYPE);

const aggregator = new AggregatorRegistry<PrometheusContentType>();
is<Promise<string>>(aggregator.clusterMetrics()).catch(() => {});
is<Registry<RegistryContentType>>(new AggregatorRegistry());
is<Registry>(AggregatorRegistry.aggregate([[], []]));
AggregatorRegistry.setRegistries([register, open]);
AggregatorRegistry.setRegistries(open);

collectDefaultMetrics();
collectDefaultMetrics(is<DefaultMetricsCollectorConfiguration<OpenMetricsContentType>>({ register: open }));
collectDefaultMetrics({
  prefix: 'a_',
  labels: { a: 1 },
  gcDurationBuckets: [1],
  eventLoopMonitoringPrecision: 5,
});
is<string[]>(collectDefaultMetrics.metricsList);
// @ts-expect-error
collectDefaultMetrics({ timeout: 5000 });

const gateway = new Pushgateway('http://gateway', { timeout: 5000 }, open);
const group: Pushgateway.Parameters = { jobName: 'nightly', groupings: { zone: 'a' } };
holds<Same<Awaited<ReturnType<typeof gateway.push>>, { resp?: unknown; body?: unknown }>>();
void gateway.pushAdd(group);
// @ts-expect-error
void gateway.delete({});
