import type { JsonMetric } from '../metrics/json.js';
import type { Metric, MetricObject, MetricObjectWithValues, MetricValue } from '../metrics/types.js';
import { exportMetric, withdrawMetric } from '../provider/exported.js';
import type { Labels } from '../store/labels.js';
import { describe } from '../validators.js';
import {
  isContentType,
  OPENMETRICS_CONTENT_TYPE,
  type OpenMetricsContentType,
  PROMETHEUS_CONTENT_TYPE,
  type PrometheusContentType,
  type RegistryContentType,
} from './content-types.js';
import { type AnyMetric, readFamily } from './family.js';
import { writeFamilies } from './page.js';

const unknownContentType = (given: unknown) =>
  `The content type ${describe(given)} is unsupported. Use Registry.PROMETHEUS_CONTENT_TYPE or Registry.OPENMETRICS_CONTENT_TYPE.`;

/** The registries whose metrics go to a provider. */
const exported = new WeakSet<object>();

const noMetrics = () => Object.create(null) as Record<string, AnyMetric>;

function withDefaults(metric: JsonMetric, defaults: Labels): JsonMetric {
  if (!metric.values || Object.keys(defaults).length === 0) return metric;
  const values = metric.values.map((sample) => {
    const labels: Record<string, unknown> = { ...sample.labels };
    for (const [name, value] of Object.entries(defaults))
      if (labels[name] === undefined) labels[name] = value;
    return { ...sample, labels };
  });
  return { ...metric, values };
}

/**
 * A set of metrics, each under its name, that make one page.
 * @public
 */
export class Registry<BoundRegistryContentType extends RegistryContentType = PrometheusContentType> {
  static PROMETHEUS_CONTENT_TYPE: PrometheusContentType = PROMETHEUS_CONTENT_TYPE;
  static OPENMETRICS_CONTENT_TYPE: OpenMetricsContentType = OPENMETRICS_CONTENT_TYPE;
  /** @internal */
  static readonly globalRegistry: Registry = new Registry();

  // Programs read these under prom-client's names.
  /** @internal */
  _metrics = noMetrics();
  /** @internal */
  _defaultLabels: Labels = {};
  /** @internal */
  _contentType: RegistryContentType;

  constructor(contentType?: RegistryContentType) {
    if (contentType !== undefined && !isContentType(contentType))
      throw new TypeError(unknownContentType(contentType));
    this._contentType = contentType ?? PROMETHEUS_CONTENT_TYPE;
  }

  /** A new registry with the metrics of all, but none of their default labels. It throws if two have one name. */
  static merge(registers: Registry[]): Registry {
    const merged = new Registry(registers[0]!.contentType);
    if (registers.some(({ contentType }) => contentType !== merged.contentType))
      throw new Error('Registries can only be merged if they have the same content type.');
    for (const registry of registers)
      for (const metric of registry.getMetricsAsArray()) merged.registerMetric(metric as unknown as Metric);
    return merged;
  }

  /** For the `Content-Type` of the page. */
  get contentType(): BoundRegistryContentType {
    return this._contentType as BoundRegistryContentType;
  }

  setContentType(contentType: BoundRegistryContentType): void {
    if (!isContentType(contentType)) throw new Error(unknownContentType(contentType));
    this._contentType = contentType;
  }

  /** Labels for every series that has none of the same name. */
  setDefaultLabels(labels: object): void {
    this._defaultLabels = labels as Labels;
  }

  /** It takes any object with a `name` and a `get()`, and throws if another metric has that name. */
  registerMetric<T extends string>(metric: Metric<T>): void {
    const given = metric as unknown as AnyMetric;
    const known = this._metrics[given.name];
    if (known && known !== given)
      throw new Error(
        `A metric with the name ${given.name} has already been registered. Get it by getSingleMetric().`,
      );
    this._metrics[given.name] = given;
    if (exported.has(this)) exportMetric(given, this);
  }

  getSingleMetric<T extends string>(name: string): Metric<T> | undefined {
    return this._metrics[name] as unknown as Metric<T> | undefined;
  }

  getMetricsAsArray(): MetricObject[] {
    return Object.values(this._metrics) as unknown as MetricObject[];
  }

  removeSingleMetric(name: string): void {
    const metric = this._metrics[name];
    if (metric) withdrawMetric(metric, this);
    delete this._metrics[name];
  }

  /** Removes every metric, and the default labels. */
  clear(): void {
    for (const metric of Object.values(this._metrics)) withdrawMetric(metric, this);
    this._metrics = noMetrics();
    this._defaultLabels = {};
  }

  resetMetrics(): void {
    for (const metric of Object.values(this._metrics)) metric.reset!();
  }

  /** The page. Its values are those of this call, or of the end of a metric's `collect`. A large one lets other work run. */
  async metrics(): Promise<string> {
    const isOpenMetrics = this.contentType === OPENMETRICS_CONTENT_TYPE;
    const metrics = this.getMetricsAsArray() as unknown as AnyMetric[];
    const families = await Promise.all(metrics.map(readFamily));
    const text = await writeFamilies(families, this._defaultLabels ?? {}, isOpenMetrics);
    return isOpenMetrics ? `${text}\n# EOF\n` : `${text}\n`;
  }

  /** One metric's lines. It rejects if there is none of that name. */
  async getSingleMetricAsString(name: string): Promise<string> {
    const metric = this._metrics[name];
    if (!metric) throw new TypeError(`No metric with the name ${name} is registered.`);
    return this.getMetricsAsString(metric);
  }

  /** @internal */
  async getMetricsAsString(metric: AnyMetric): Promise<string> {
    const family = await readFamily(metric);
    return writeFamilies([family], this._defaultLabels ?? {}, this.contentType === OPENMETRICS_CONTENT_TYPE);
  }

  async getMetricsAsJSON(): Promise<MetricObjectWithValues<MetricValue<string>>[]> {
    const metrics = this.getMetricsAsArray() as unknown as AnyMetric[];
    const all = await Promise.all(metrics.map(async (metric) => metric.get()));
    return all.map((metric) => withDefaults(metric, this._defaultLabels ?? {})) as never;
  }
}

/**
 * The registry that metrics join unless their options name others.
 * @public
 */
export const globalRegistry: Registry = Registry.globalRegistry;

/**
 * Makes a registry's metrics leave through the registered Hotmeter provider too, as the global registry's do. It does
 * nothing until there is a provider. A metric that is in several such registries counts once.
 * @public
 */
export function exportRegistry(registry: Registry<RegistryContentType>): void {
  if (!(registry instanceof Registry))
    throw new TypeError(`exportRegistry() takes a Registry of this package, and got ${describe(registry)}.`);
  exported.add(registry);
  for (const metric of Object.values(registry._metrics)) exportMetric(metric, registry);
}

exportRegistry(globalRegistry);
