import type {
  ExportOptions,
  PushMetricExporter,
  ResourceMetrics,
  TemporalityPreference,
} from '@hotmeter/sdk';
import type { SdkResult } from '@hotmeter/sdk/error';
import { alreadyShutdown, readerRules, readOptions, refuseExport } from '@hotmeter/sdk/exporter';

/**
 * Configures an {@link InMemoryMetricExporter}.
 * @public
 */
export interface InMemoryMetricExporterOptions {
  /** The default is `cumulative`. */
  readonly temporality?: TemporalityPreference | undefined;
}

/**
 * Keeps every collection that it is given, for tests.
 * @example
 * ```ts
 * await provider.forceFlush();
 * const [collection] = exporter.getMetrics();
 * ```
 * @public
 */
export class InMemoryMetricExporter implements PushMetricExporter {
  /**
   * The `otel.component.type` of the SDK's own metrics.
   * @internal
   */
  static readonly componentType = 'InMemoryMetricExporter';

  readonly temporality: TemporalityPreference;
  #collections: ResourceMetrics[] = [];
  #isShutdown = false;

  constructor(options?: InMemoryMetricExporterOptions) {
    const given = readOptions('InMemoryMetricExporter', options, { temporality: readerRules.temporality });
    this.temporality = given.temporality ?? 'cumulative';
  }

  /** The collections so far, oldest first. They outlast `shutdown`. */
  getMetrics(): ResourceMetrics[] {
    return [...this.#collections];
  }

  /** Forgets the collections so far. */
  reset(): void {
    this.#collections = [];
  }

  async export(metrics: ResourceMetrics, options?: ExportOptions): Promise<SdkResult> {
    const refusal = refuseExport(this.#isShutdown, metrics, options);
    if (!refusal) this.#collections.push(metrics);
    return refusal ?? { ok: true };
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
