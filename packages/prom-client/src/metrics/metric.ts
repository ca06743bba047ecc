import { EXPORTER, ownExporter } from '../provider/exported.js';
import { PROMETHEUS_CONTENT_TYPE } from '../registry/content-types.js';
import { globalRegistry, type Registry } from '../registry/registry.js';
import { labelsOf } from '../store/binding.js';
import type { Store } from '../store/store.js';
import { describe, isLabelName, isObject, validateMetricName } from '../validators.js';
import { type JsonMetric, toSamples } from './json.js';
import { markAsOwn, STORE } from './own.js';
import type { LabelValues, Metric, MetricObjectWithValues, MetricValue } from './types.js';

/** What a kind of metric adds to the common part. */
interface Kind<Own> {
  readonly type: string;
  /** The kind's own options, each with its default. */
  readonly defaults?: object;
  /** A label that the kind's own lines have. */
  readonly reservedLabel?: string;
  createStore(metric: Own): Store;
}

function checkOptions(
  { name, help, labelNames, collect }: CommonMetric<string>,
  reserved: string | undefined,
): void {
  if (!help) throw new Error(`The metric ${describe(name)} needs a help text.`);
  if (!name) throw new Error('A metric needs a name.');
  if (!validateMetricName(name))
    throw new Error(
      `Invalid metric name ${describe(name)}. Use letters, digits, _ and :, and no digit first.`,
    );
  labelNames.forEach((label) => {
    if (!isLabelName(label))
      throw new Error(
        `Invalid label name ${describe(label)} of ${name}. Use letters, digits and _, and no digit first.`,
      );
  });
  if (collect && typeof collect !== 'function')
    throw new Error(`The collect option of ${name} is ${describe(collect)}, and must be a function.`);
  if (reserved && labelNames.includes(reserved))
    throw new Error(`The label ${reserved} is reserved, so ${name} cannot have it among its labelNames.`);
}

/**
 * What the four kinds of metric share. Every option becomes a property, as programs read them there.
 * @public
 */
export abstract class CommonMetric<T extends string, Value extends MetricValue<string> = MetricValue<T>> {
  /** @internal */
  labelNames: readonly string[] = [];
  /** @internal */
  registers: readonly Registry[] = [globalRegistry];
  /** @internal */
  aggregator = 'sum';
  /** @internal */
  enableExemplars = false;
  /** @internal */
  name!: string;
  /** @internal */
  help!: string;
  /** @internal */
  type: string;
  /** @internal */
  collect?: unknown;
  /** @internal */
  readonly [STORE]: Store;

  /** @internal */
  constructor(options: unknown, kind: Kind<never>) {
    if (!isObject(options))
      throw new TypeError(`A ${kind.type} needs an object of options, and got ${describe(options)}.`);
    Object.assign(this, kind.defaults);
    for (const [key, value] of Object.entries(options)) {
      // An unknown option must not hide a method, as `labels` would.
      const isMember = key !== 'collect' && key in this && !Object.hasOwn(this, key);
      if (value !== undefined && !isMember) Reflect.set(this, key, value);
    }
    this.registers ||= [globalRegistry];
    this.type = kind.type;
    checkOptions(this, kind.reservedLabel);
    this[STORE] = kind.createStore(this as never);
    for (const registry of this.registers) {
      if (this.enableExemplars && registry.contentType === PROMETHEUS_CONTENT_TYPE)
        throw new TypeError(
          `${this.name} has exemplars, which only a registry of OpenMetrics can write. Call its setContentType().`,
        );
      registry.registerMetric(this as unknown as Metric);
    }
  }

  /** Runs `collect`, and gives the values in the JSON form. */
  async get(): Promise<MetricObjectWithValues<Value>> {
    const collected = this[STORE].collectRuns.forApplication(this);
    if (collected) await collected;
    const { name, help, type, aggregator } = this;
    const values = toSamples(name, type, this[STORE].read());
    const head = type === 'counter' || type === 'gauge' ? { help, name } : { name, help };
    return { ...head, type, values, aggregator } satisfies JsonMetric as never;
  }

  /** Forgets every series. A summary's stay, at zero, and so does the one series of a counter or a gauge without labels. */
  reset(): void {
    this[STORE].reset();
  }

  /** Forgets one series, by a value for each of `labelNames`. */
  remove(...values: string[]): void;
  /** Forgets the series with just these labels. */
  remove(labels: LabelValues<T>): void;
  remove(...args: unknown[]): void {
    const store = this[STORE];
    const labels = labelsOf(store, args);
    store.check(labels);
    store.remove(labels);
  }

  /** @internal A copy of the series, keyed as prom-client keys them. */
  get hashMap(): Readonly<Record<string, object>> {
    const store = this[STORE];
    const view: Record<string, object> = {};
    for (const [slot, labels] of store.open) {
      const set = Object.entries(store.table.setAt(slot));
      let key = set.map(([name, value]) => `${name}:${value},`).join('');
      // Values with commas and colons can spell the key of another set.
      while (Object.hasOwn(view, key)) key += ',';
      view[key] = { ...store.valuesOf(slot), labels: { ...labels } };
    }
    return view;
  }

  /** @internal */
  get sortedLabelNames(): string[] {
    return this.labelNames.toSorted();
  }
}

markAsOwn(CommonMetric.prototype);
Object.defineProperty(CommonMetric.prototype, EXPORTER, { value: ownExporter });
