import type { Meter, MeterOptions } from '@hotmeter/api';
import type { Meter as ExperimentalMeter } from '@hotmeter/api/experimental';
import { attempt, NATIVE } from '@hotmeter/api/internal';
import * as platform from '#platform';
import { readItems, readOption, readOptions } from './config/options.js';
import { array, boolean, func, having, object, oneOf } from './config/rules.js';
import { alreadyShutdown, firstFailure } from './deadline.js';
import { warn } from './diagnostics.js';
import type { SdkResult } from './error.js';
import type { ExemplarFilter } from './exemplars/filter.js';
import { type MeterConfigurator, Pipeline } from './provider/pipeline.js';
import { type ResourceDetector, type ResourceOptions, ResourceState } from './provider/resource.js';
import { readScope } from './attributes/scope.js';
import { ATTACH, type MetricReader, type TimeoutOptions, timeoutOf } from './readers/reader.js';
import type { SelfMetrics } from './readers/self-metrics.js';
import { VERSION } from './version.js';
import type { ViewMatchingMode } from './views/resolve.js';
import { readView, type ViewOptions } from './views/view.js';

/**
 * Configures a {@link MeterProvider}. A bad option is reported by name, and its default is used.
 * @public
 */
export interface MeterProviderOptions<Bound extends boolean = boolean> {
  /** Wins over `OTEL_SERVICE_NAME` and `OTEL_RESOURCE_ATTRIBUTES`, which win over the detectors. */
  readonly resource?: ResourceOptions | undefined;
  readonly resourceDetectors?: readonly ResourceDetector[] | undefined;
  readonly readers?: readonly MetricReader[] | undefined;
  readonly views?: readonly ViewOptions[] | undefined;
  /** The default is `OTEL_METRICS_EXEMPLAR_FILTER`, or `trace-based`. */
  readonly exemplarFilter?: ExemplarFilter | undefined;
  /** @beta */
  readonly viewMatchingMode?: ViewMatchingMode | undefined;
  /** @beta */
  readonly meterConfigurator?: MeterConfigurator | undefined;
  readonly experimental?:
    | {
        /** Makes `bind` work. The default is `HOTMETER_EXPERIMENTAL_BOUND_INSTRUMENTS`, or false. */
        readonly boundInstruments?: Bound | undefined;
        /**
         * Records the `otel.sdk.*` metrics of readers and exporters, except in a browser. The default is
         * `HOTMETER_EXPERIMENTAL_SELF_METRICS`, or false.
         */
        readonly selfMetrics?: boolean | undefined;
      }
    | undefined;
}

interface Attachable extends MetricReader {
  [ATTACH](pipeline: Pipeline, selfMetrics?: SelfMetrics): boolean;
}

const exemplarFilter = oneOf('trace-based', 'always-on', 'always-off');

/**
 * Aggregates what its meters' instruments record, for its readers.
 * @example
 * ```ts
 * const provider = new MeterProvider({
 *   resource: { attributes: { 'service.name': 'gateway' } },
 *   readers: [new PeriodicExportingMetricReader({ exporter })],
 * });
 * metrics.setGlobalMeterProvider(provider);
 * ```
 * @public
 */
export class MeterProvider<Bound extends boolean = boolean> {
  /**
   * Exists only as a type: it carries the flag that gives this provider's meters `bind`.
   * Were it protected, a provider from another copy of this package would not fit.
   */
  declare readonly '~boundInstruments'?: Bound;
  readonly #pipeline: Pipeline;
  readonly #readers: readonly MetricReader[];
  #closing = false;

  constructor(options?: MeterProviderOptions<Bound>) {
    const given = readOptions('MeterProvider', options, {
      resource: object<ResourceOptions>(),
      resourceDetectors: array,
      readers: array,
      views: array,
      exemplarFilter,
      viewMatchingMode: oneOf('independent', 'composable'),
      meterConfigurator: func<MeterConfigurator>(),
      experimental: object(),
    });
    const { boundInstruments, selfMetrics } = readOptions('MeterProvider: experimental', given.experimental, {
      boundInstruments: boolean,
      selfMetrics: boolean,
    });
    // The API's default handler applies the level. It is read here to report a bad one.
    platform.readVariable(
      'OTEL_LOG_LEVEL',
      /* @__PURE__ */ oneOf('none', 'error', 'warn', 'info', 'debug', 'verbose', 'all'),
    );
    const detectors = readItems(
      'resourceDetectors',
      given.resourceDetectors,
      having<ResourceDetector>('a detector', 'detect'),
    );
    const resource = new ResourceState(given.resource, detectors);
    const settings = {
      views: readItems('views', given.views, object()).flatMap((view, i) => readView(view, i) ?? []),
      viewMatchingMode: given.viewMatchingMode ?? 'independent',
      exemplarFilter:
        given.exemplarFilter ??
        platform.readVariable('OTEL_METRICS_EXEMPLAR_FILTER', exemplarFilter) ??
        'trace-based',
      boundInstruments:
        boundInstruments ??
        platform.readVariable('HOTMETER_EXPERIMENTAL_BOUND_INSTRUMENTS', boolean) ??
        false,
    };
    const pipeline = new Pipeline(
      settings,
      resource,
      platform.readVariable('OTEL_SDK_DISABLED', boolean) ?? false,
    );
    pipeline.setConfigurator(given.meterConfigurator);
    this.#pipeline = pipeline;
    const own =
      platform.SelfMetrics &&
      (selfMetrics ?? platform.readVariable('HOTMETER_EXPERIMENTAL_SELF_METRICS', boolean))
        ? new platform.SelfMetrics(() => this.getMeter('@hotmeter/sdk', VERSION))
        : undefined;
    this.#readers = readItems(
      'readers',
      given.readers,
      having<Attachable>('a Hotmeter reader', ATTACH),
    ).filter((reader) => {
      if (attempt(() => reader[ATTACH](pipeline, own))) return true;
      warn('invalid-option', 'readers: a reader can serve only one provider, once. Make another.');
      return false;
    });
    Object.defineProperty(this, NATIVE, { value: pipeline });
  }

  /** With `experimental: { boundInstruments: true }`, the meter's instruments have `bind`. */
  getMeter(
    this: MeterProvider<true>,
    name: string,
    version?: string,
    options?: MeterOptions,
  ): ExperimentalMeter;
  /** The same arguments give the same meter. */
  getMeter(name: string, version?: string, options?: MeterOptions): Meter;
  getMeter(name: string, version?: string, options?: MeterOptions): Meter {
    return this.#pipeline.meter(readScope(name, version, options)).meter as Meter;
  }

  /**
   * Replaces the configurator, and applies it to the meters that exist.
   * @beta
   */
  setMeterConfigurator(configurator: MeterConfigurator | undefined): void {
    this.#pipeline.setConfigurator(readOption('meterConfigurator', configurator, func<MeterConfigurator>()));
  }

  /** Has every push reader export now. It takes at most `timeoutMillis`, 30 seconds by default. */
  async forceFlush(options?: TimeoutOptions): Promise<SdkResult> {
    return this.#closing ? alreadyShutdown('provider') : this.#tellReaders('forceFlush', options);
  }

  /** Exports the last measurements and stops. It takes at most `timeoutMillis`, 30 seconds by default. */
  async shutdown(options?: TimeoutOptions): Promise<SdkResult> {
    if (this.#closing) return alreadyShutdown('provider');
    this.#closing = true;
    const result = await this.#tellReaders('shutdown', options);
    this.#pipeline.stop();
    return result;
  }

  async #tellReaders(
    method: 'forceFlush' | 'shutdown',
    options: TimeoutOptions | undefined,
  ): Promise<SdkResult> {
    const given = timeoutOf(options);
    const waiting = this.#pipeline.sources?.flush(given);
    const timeoutMillis = waiting ? await waiting : given;
    const results = await Promise.all(this.#readers.map((reader) => reader[method]({ timeoutMillis })));
    // A reader that its owner shut down earlier is no failure of the provider's.
    return firstFailure(results.filter((result) => result.ok || result.error.kind !== 'already-shutdown'));
  }
}

/** The state behind a provider, or `undefined` for anything else. */
export function pipelineOf(provider: unknown): Pipeline | undefined {
  // An own property, since a mock may answer to any key.
  return attempt(() => Object.getOwnPropertyDescriptor(provider, NATIVE)?.value as Pipeline | undefined);
}
