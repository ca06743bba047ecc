import type {
  Aggregation,
  ExportOptions,
  InstrumentType,
  PushMetricExporter,
  ResourceMetrics,
} from '@hotmeter/sdk';
import { failure, type SdkResult } from '@hotmeter/sdk/error';
import {
  alreadyShutdown,
  messageOf,
  readOptions,
  refuseExport,
  type Rule,
  runInBackground,
  withTimeout,
} from '@hotmeter/sdk/exporter';
import { DELTA, toOfficial } from './official-data.js';

/** `instanceof` would miss one from another realm, as under Jest. */
const isPromise = (value: unknown) => typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/**
 * The `PushMetricExporter` of `@opentelemetry/sdk-metrics`, described without depending on that package.
 * @public
 */
export interface OpenTelemetryExporter {
  export(
    metrics: never,
    done: (result: { readonly code: number; readonly error?: Error | undefined }) => void,
  ): void;
  forceFlush(): Promise<void>;
  shutdown(): Promise<void>;
  selectAggregationTemporality?(instrumentType: never): number;
  selectAggregation?(instrumentType: never): { readonly type: number; readonly options?: object | undefined };
}

/** By the values of the official `AggregationType`. */
const AGGREGATIONS = [
  'default',
  'drop',
  'sum',
  'last-value',
  'explicit-bucket-histogram',
  'exponential-histogram',
];
const SUCCESS = 0;
/** An export that has not called back by then is taken to have ended, so that later ones can go out. */
const GIVE_UP_MILLIS = 120_000;

const officialExporter: Rule<OpenTelemetryExporter> = {
  expected: 'an official PushMetricExporter',
  parse(value) {
    const exporter = value as OpenTelemetryExporter;
    return typeof exporter.export === 'function' ? exporter : undefined;
  },
};

const officialType = (type: InstrumentType) => type.toUpperCase().replaceAll('-', '_') as never;

function callExport(exporter: OpenTelemetryExporter, metrics: ResourceMetrics): Promise<SdkResult> {
  return new Promise((resolve, reject) => {
    const returned: unknown = exporter.export(toOfficial(metrics) as never, (outcome) => {
      if (outcome?.code === SUCCESS) return resolve({ ok: true });
      resolve(
        failure('internal-failure', `The exporter failed: ${messageOf(outcome?.error ?? 'no reason given')}`),
      );
    });
    Promise.resolve(returned).catch(reject);
  });
}

function untilEnded(result: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve) => {
    const cancel = runInBackground(GIVE_UP_MILLIS, resolve);
    void Promise.allSettled([result]).then(resolve).then(cancel);
  });
}

/**
 * Makes an official or a vendor's exporter one of ours. Its choices of temporality and aggregation hold.
 * The official data model has no exemplars, so they are left out.
 * @example
 * ```ts
 * new PeriodicExportingMetricReader({ exporter: fromOpenTelemetryExporter(new VendorExporter()) });
 * ```
 * @public
 */
export function fromOpenTelemetryExporter(exporter: OpenTelemetryExporter): PushMetricExporter {
  const { exporter: inner } = readOptions(
    'fromOpenTelemetryExporter',
    { exporter: exporter ?? false },
    { exporter: officialExporter },
  );
  let isShutdown = false;
  /** An official export cannot be aborted, so one that ran out of time may still be going. */
  let unfinished: Promise<unknown> | undefined;

  const send = async (metrics: ResourceMetrics, signal: AbortSignal): Promise<SdkResult> => {
    if (!inner) return failure('internal-failure', 'fromOpenTelemetryExporter() was given no exporter.');
    // A reader has waited already, by whenIdle. Of any other caller's exports, only the next one waits.
    const previous = unfinished;
    unfinished = undefined;
    if (previous) await previous;
    if (signal.aborted) return failure('timeout', 'The export was aborted.');
    const result = callExport(inner, metrics);
    unfinished = untilEnded(result);
    return result;
  };

  const tell = async (method: 'forceFlush' | 'shutdown'): Promise<SdkResult> => {
    if (isShutdown) return alreadyShutdown();
    isShutdown = method === 'shutdown';
    try {
      await inner?.[method]?.();
      return { ok: true };
    } catch (thrown) {
      return failure('internal-failure', `The exporter's ${method}() failed: ${messageOf(thrown)}`);
    }
  };

  return {
    // A promise in place of a choice is passed on, for the reader to report.
    temporality(type) {
      const chosen: unknown = inner?.selectAggregationTemporality?.(officialType(type));
      if (isPromise(chosen)) return chosen as never;
      return chosen === DELTA ? 'delta' : 'cumulative';
    },
    aggregationSelector(type) {
      const chosen = inner?.selectAggregation?.(officialType(type));
      if (isPromise(chosen)) return chosen as never;
      return { ...chosen?.options, type: AGGREGATIONS[chosen?.type ?? 0] } as Aggregation;
    },
    export: async (metrics, options?: ExportOptions) =>
      refuseExport(isShutdown, metrics, options) ??
      withTimeout('The export', Infinity, (signal) => send(metrics, signal), options),
    whenIdle: async () => unfinished,
    forceFlush: () => tell('forceFlush'),
    shutdown: () => tell('shutdown'),
  };
}
