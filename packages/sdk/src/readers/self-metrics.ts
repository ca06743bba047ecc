// The `otel.sdk.*` metrics of the semantic conventions. A page's platform leaves this file out.
import type { Attributes, Meter } from '@hotmeter/api';
import { attempt } from '@hotmeter/api/internal';
import type { ResourceMetrics } from '../data.js';
import type { Warn } from '../diagnostics.js';
import type { SdkResult, ValueResult } from '../error.js';
import { countPoints } from './batches.js';
import type { DeliveryReport, PushMetricExporter } from './exporter.js';

const TYPE = 'otel.component.type';

function createInstruments(meter: Meter) {
  const seconds = { unit: 's', advice: { explicitBucketBoundaries: [] } };
  return {
    collection: meter.createHistogram('otel.sdk.metric_reader.collection.duration', {
      ...seconds,
      description: 'How long a reader took to collect.',
    }),
    operation: meter.createHistogram('otel.sdk.exporter.operation.duration', {
      ...seconds,
      description: 'How long an export took, with its retries.',
    }),
    inflight: meter.createUpDownCounter('otel.sdk.exporter.metric_data_point.inflight', {
      unit: '{data_point}',
      description: 'Data points that an exporter has, and has neither delivered nor given up.',
    }),
    exported: meter.createCounter('otel.sdk.exporter.metric_data_point.exported', {
      unit: '{data_point}',
      description: 'Data points that an exporter has delivered or given up.',
    }),
  };
}

const withError = (attributes: Attributes, errorType: string | undefined): Attributes =>
  errorType ? { ...attributes, 'error.type': errorType } : attributes;

const secondsSince = (start: number) => Math.max(performance.now() - start, 0) / 1000;

/**
 * A minifier renames classes, so ours state their type in a static `componentType`, which subclasses inherit.
 * The name of the class is the fallback for an application's exporter that states none.
 */
function typeOf(component: object): string {
  const type = attempt(() => {
    const { componentType, name } = component.constructor as { componentType?: unknown; name: unknown };
    return String(componentType ?? name);
  });
  return type || 'Object';
}

/** Measures one collection, which `run` makes. `expired` resolves when its callbacks' time is up. */
export type MeasureCollection = (
  run: (warn: Warn) => Promise<ValueResult<ResourceMetrics>>,
  expired: Promise<unknown>,
  warn: Warn,
) => Promise<ValueResult<ResourceMetrics>>;

/** Measures one call to an exporter, which `run` makes. */
export type MeasureExport = (batch: ResourceMetrics, run: () => Promise<SdkResult>) => Promise<SdkResult>;

/** Measures the readers and exporters of one provider. */
export class SelfMetrics {
  readonly #getMeter: () => Meter;
  readonly #counts = new Map<string, number>();
  #created: ReturnType<typeof createInstruments> | undefined;

  constructor(getMeter: () => Meter) {
    this.#getMeter = getMeter;
  }

  /** Made on first use, since an instrument serves only the readers that have been attached. */
  get #instruments(): ReturnType<typeof createInstruments> {
    return (this.#created ??= createInstruments(this.#getMeter()));
  }

  #identify(type: string): Attributes {
    const count = this.#counts.get(type) ?? 0;
    this.#counts.set(type, count + 1);
    return { [TYPE]: type, 'otel.component.name': `${type}/${count}` };
  }

  /** Without `puller`, it is for a periodic reader. A puller exports whatever it collects. */
  forReader(puller: object | undefined): MeasureCollection {
    const identity = this.#identify(puller ? typeOf(puller) : 'periodic_metric_reader');
    return async (run, expired, warn) => {
      const start = performance.now();
      let errorType: string | undefined;
      void expired.then(() => (errorType = 'timeout'));
      const result = await run((code, message) => {
        if (code === 'callback-failed') errorType ??= code;
        warn(code, message);
      });
      if (!result.ok) errorType = result.error.kind;
      this.#instruments.collection.record(secondsSince(start), withError(identity, errorType));
      if (puller && result.ok) this.#instruments.exported.add(countPoints(result.value), identity);
      return result;
    };
  }

  forExporter(exporter: PushMetricExporter): MeasureExport {
    /** The last report during the call that is being measured, and the last that told of a failure. */
    let last: DeliveryReport | undefined;
    let lastFailed: DeliveryReport | undefined;
    const conclude = (points: number, errorType: string | undefined) => {
      this.#instruments.inflight.add(-points, identity);
      this.#instruments.exported.add(points, withError(identity, errorType));
    };
    const listener = (report: DeliveryReport) =>
      attempt(() => {
        if (report.points > 0) conclude(report.points, report.errorType);
        if (report.errorType) lastFailed = report;
        last = report;
      });
    const own = attempt(() => {
      const given = exporter.reportDeliveries?.(listener);
      return given && { ...given };
    });
    const type = own?.[TYPE];
    const identity = { ...this.#identify(typeof type === 'string' ? type : typeOf(exporter)), ...own };

    return async (batch, run) => {
      const points = countPoints(batch);
      const start = performance.now();
      this.#instruments.inflight.add(points, identity);
      last = lastFailed = undefined;
      const result = await run();
      const report = (lastFailed ?? last) as DeliveryReport | undefined;
      const errorType = report?.errorType ?? (result.ok ? undefined : result.error.kind);
      if (!own) conclude(points, errorType);
      const attributes = withError({ ...identity, ...attempt(() => ({ ...report?.attributes })) }, errorType);
      this.#instruments.operation.record(secondsSince(start), attributes);
      return result;
    };
  }
}
