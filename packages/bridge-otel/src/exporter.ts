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
  requireSynchronous,
  messageOf,
  readOption,
  refuseExport,
  rules,
  signalOf,
  withDeadline,
} from '@hotmeter/sdk/internal';
import { DELTA, toOfficial } from './official-data.js';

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

const officialType = (type: InstrumentType) => type.toUpperCase().replaceAll('-', '_') as never;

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
  const inner = readOption(
    'fromOpenTelemetryExporter: the exporter',
    exporter ?? false,
    rules.having<OpenTelemetryExporter>('an official PushMetricExporter', 'export'),
  );
  let isShutdown = false;
  /** An official export cannot be aborted, so one that ran out of time may still be going. */
  let unfinished: Promise<unknown> | undefined;

  const send = async (metrics: ResourceMetrics, signal: AbortSignal): Promise<SdkResult> => {
    if (!inner) return failure('internal-failure', 'fromOpenTelemetryExporter() was given no exporter.');
    // Only one export waits for it, since an exporter may never call back.
    const previous = unfinished;
    unfinished = undefined;
    if (previous) await previous;
    if (signal.aborted) return failure('timeout', 'The export was aborted.');
    const result = new Promise<SdkResult>((resolve, reject) => {
      const returned: unknown = inner.export(toOfficial(metrics) as never, (outcome) =>
        resolve(
          outcome?.code === SUCCESS
            ? { ok: true }
            : failure(
                'internal-failure',
                `The exporter failed: ${messageOf(outcome?.error ?? 'no reason given')}`,
              ),
        ),
      );
      Promise.resolve(returned).catch(reject);
    });
    unfinished = Promise.allSettled([result]);
    return result;
  };

  const tell = async (method: 'forceFlush' | 'shutdown'): Promise<SdkResult> => {
    if (isShutdown) return alreadyShutdown('exporter');
    isShutdown = method === 'shutdown';
    try {
      await inner?.[method]?.();
      return { ok: true };
    } catch (thrown) {
      return failure('internal-failure', `The exporter's ${method}() failed: ${messageOf(thrown)}`);
    }
  };

  return {
    temporality: (type) =>
      requireSynchronous(inner?.selectAggregationTemporality?.(officialType(type))) === DELTA
        ? 'delta'
        : 'cumulative',
    aggregationSelector(type) {
      const chosen = requireSynchronous(inner?.selectAggregation?.(officialType(type)));
      return { ...chosen?.options, type: AGGREGATIONS[chosen?.type ?? 0] } as Aggregation;
    },
    export: async (metrics, options?: ExportOptions) =>
      refuseExport(isShutdown, metrics, options) ??
      withDeadline('The export', rules.LONGEST_MILLIS, (signal) => send(metrics, signal), signalOf(options)),
    forceFlush: () => tell('forceFlush'),
    shutdown: () => tell('shutdown'),
  };
}
