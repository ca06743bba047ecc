import type {
  ExportOptions,
  PushMetricExporter,
  ResourceMetrics,
  TemporalityPreference,
} from '@hotmeter/sdk';
import { failure, type SdkResult } from '@hotmeter/sdk/error';
import {
  alreadyShutdown,
  messageOf,
  readerRules,
  readOptions,
  refuseExport,
  rules,
} from '@hotmeter/sdk/exporter';
import { formatJsonLines } from './json-lines.js';
import { applicationFirst } from './order.js';
import { formatTable } from './table.js';

/**
 * Configures a {@link ConsoleMetricExporter}.
 * @public
 */
export interface ConsoleMetricExporterOptions {
  /** `table`, the default, is for people, and its layout may change. `json` is one line for each metric. */
  readonly format?: 'table' | 'json' | undefined;
  /** The default is `cumulative`. */
  readonly temporality?: TemporalityPreference | undefined;
}

/**
 * Prints each collection with `console.log`, for debugging.
 * @public
 */
export class ConsoleMetricExporter implements PushMetricExporter {
  /**
   * The `otel.component.type` of the SDK's own metrics.
   * @internal
   */
  static readonly componentType = 'ConsoleMetricExporter';

  readonly temporality: TemporalityPreference;
  readonly #json: boolean;
  #isShutdown = false;

  constructor(options?: ConsoleMetricExporterOptions) {
    const given = readOptions('ConsoleMetricExporter', options, {
      format: rules.oneOf('table', 'json'),
      temporality: readerRules.temporality,
    });
    this.temporality = given.temporality ?? 'cumulative';
    this.#json = given.format === 'json';
  }

  async export(metrics: ResourceMetrics, options?: ExportOptions): Promise<SdkResult> {
    const refusal = refuseExport(this.#isShutdown, metrics, options);
    if (refusal) return refusal;
    try {
      if (metrics.scopeMetrics.length === 0) return { ok: true };
      const ordered = applicationFirst(metrics);
      for (const text of this.#json ? formatJsonLines(ordered) : [formatTable(ordered)]) console.log(text);
      return { ok: true };
    } catch (thrown) {
      return failure('internal-failure', `The metrics could not be printed: ${messageOf(thrown)}`);
    }
  }

  async forceFlush(): Promise<SdkResult> {
    return this.#isShutdown ? alreadyShutdown() : { ok: true };
  }

  async shutdown(): Promise<SdkResult> {
    const result = this.forceFlush();
    this.#isShutdown = true;
    return result;
  }
}
