import type { Attributes } from '@hotmeter/api';
import { attempt, isA } from '@hotmeter/api/internal';
import type { ResourceMetrics } from '../data.js';
import { alreadyShutdown } from '../deadline.js';
import { failure, type SdkFailure, type SdkResult } from '../error.js';
import type { AggregationSelector, TemporalityPreference } from './defaults.js';

/**
 * Accompanies one call to an exporter.
 * @public
 */
export interface ExportOptions {
  /** Aborted when the call has run out of time. */
  readonly signal?: AbortSignal | undefined;
  /**
   * Present when the process is ending. An exporter that wraps another passes it on.
   * @beta
   */
  readonly ending?: Ending | undefined;
}

/**
 * Lets an exporter finish its work before the call returns, as the process ends.
 * @beta
 */
export interface Ending {
  /** If false, nothing asynchronous runs again, and nobody sees the call's result. */
  readonly canAwait: boolean;
  /** The time that the whole last export was given. */
  readonly timeoutMillis?: number | undefined;
  millisLeft(): number;
  /** Blocks the thread, and asks `isDone` again and again. It returns false if the time ran out first. */
  blockUntil(isDone: () => boolean): boolean;
}

/**
 * What became of some points that an exporter was given.
 * @beta
 */
export interface DeliveryReport {
  /** How many were delivered or given up. It is 0 for a failure whose points are kept. */
  readonly points: number;
  /** Why they did not arrive, as one of a few words. It becomes `error.type`. */
  readonly errorType?: string | undefined;
  /** For the export's duration, such as `http.response.status_code`. */
  readonly attributes?: Attributes | undefined;
}

/**
 * Sends collections somewhere. A reader never calls `export` while an earlier call is unsettled, except
 * as the process exits, when that call will never go on.
 * @public
 */
export interface PushMetricExporter {
  /** What the backend wants, unless the reader is told otherwise. */
  readonly temporality?: TemporalityPreference | undefined;
  readonly aggregationSelector?: AggregationSelector | undefined;
  export(
    metrics: ResourceMetrics,
    options: ExportOptions & { readonly signal: AbortSignal },
  ): Promise<SdkResult>;
  /**
   * For an exporter whose work can go on after `export` has settled, as when it cannot be aborted. The reader
   * asks after each export, and neither collects nor exports until the promise settles.
   */
  whenIdle?(): Promise<unknown>;
  /**
   * For an exporter whose results do not tell what became of each point. It is called once, if the SDK's own
   * metrics are on. The exporter then reports every point once, and returns attributes that describe itself.
   * @beta
   */
  reportDeliveries?(listener: (report: DeliveryReport) => void): Attributes;
  forceFlush(options?: ExportOptions): Promise<SdkResult>;
  shutdown(options?: ExportOptions): Promise<SdkResult>;
}

export function signalOf(options: ExportOptions | undefined): AbortSignal | undefined {
  return attempt(() => (isA('AbortSignal', options?.signal) ? options.signal : undefined));
}

/**
 * Why an export cannot begin, if it cannot: the exporter is shut down, the call is already aborted, or it was
 * given no collection.
 * @public
 */
export function refuseExport(
  isShutdown: boolean,
  metrics: ResourceMetrics,
  options: ExportOptions | undefined,
): SdkFailure | undefined {
  if (isShutdown) return alreadyShutdown('exporter');
  if (!attempt(() => Array.isArray(metrics.scopeMetrics)))
    return failure('internal-failure', 'export() needs the ResourceMetrics that a reader collected.');
  return signalOf(options)?.aborted ? failure('timeout', 'The export was aborted.') : undefined;
}
