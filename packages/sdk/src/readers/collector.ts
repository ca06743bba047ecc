import { type Parsed, readItems } from '../config/options.js';
import { array, having } from '../config/rules.js';
import type { ResourceMetrics, ScopeMetrics } from '../data.js';
import { alreadyShutdown, withDeadline } from '../deadline.js';
import { messageOf, type Warn, warnOnce } from '../diagnostics.js';
import { failure, type ValueResult } from '../error.js';
import type { Pause, Pipeline } from '../provider/pipeline.js';
import type { ReaderDefaults } from '../views/resolve.js';
import { DEFAULTS_RULES, resolveDefaults } from './defaults.js';
import { applyFilter, type MetricFilter } from './filter.js';
import { type MetricProducer, produce } from './producer.js';
import { ATTACH } from './reader.js';
import type { MeasureCollection, SelfMetrics } from './self-metrics.js';

export const READER_RULES = {
  ...DEFAULTS_RULES,
  metricProducers: array,
  metricFilter: having<MetricFilter>('an object with a testMetric method', 'testMetric'),
};

/** The part that all readers share: one place in a pipeline, and one collection at a time from it. */
export class Collector {
  isShutdown = false;
  readonly #defaults: ReaderDefaults;
  readonly producers: readonly MetricProducer[];
  readonly filter: MetricFilter | undefined;
  readonly #pause: Pause | undefined;
  readonly warn = warnOnce('A reader');
  pipeline: Pipeline | undefined;
  #measure: MeasureCollection | undefined;
  position = 0;
  #previous: Promise<unknown> | undefined;

  constructor(options: Parsed<typeof READER_RULES>, pause?: Pause) {
    this.#defaults = resolveDefaults(options);
    const isCumulative = Object.values(this.#defaults).every((it) => it.temporality === 'cumulative');
    this.#pause = isCumulative ? pause : undefined;
    this.producers = readItems(
      'metricProducers',
      options.metricProducers,
      having<MetricProducer>('an object with a produce method', 'produce'),
    );
    this.filter = options.metricFilter;
  }

  /** Lets a provider take `reader`. A method with this computed name would keep its class in every bundle. */
  serve(reader: object): void {
    Object.defineProperty(reader, ATTACH, {
      value: (pipeline: Pipeline, selfMetrics?: SelfMetrics) => this.attach(pipeline, selfMetrics, reader),
    });
  }

  attach(pipeline: Pipeline, selfMetrics?: SelfMetrics, puller?: object): boolean {
    if (this.pipeline) return false;
    this.pipeline = pipeline;
    this.position = pipeline.readers.push(this.#defaults) - 1;
    if (this.producers.length > 0) pipeline.activity.markActive();
    this.#measure = selfMetrics?.forReader(puller);
    return true;
  }

  /** Whether the last collection left a newer life of a removed series for the next one. */
  get needsSecondCollection(): boolean {
    return this.pipeline?.needsSecondCollection(this.position) ?? false;
  }

  /** After `millis`, it stops waiting for callbacks and producers, and returns the rest. */
  async collect(
    millis: number,
    parent?: AbortSignal,
    into?: ScopeMetrics[],
  ): Promise<ValueResult<ResourceMetrics>> {
    const pipeline = this.pipeline;
    if (this.isShutdown) return alreadyShutdown('reader');
    if (!pipeline)
      return failure(
        'internal-failure',
        'The reader has no provider. Pass it to new MeterProvider({ readers }).',
      );

    // In turn: an older observation applied after a newer one would look like a counter reset.
    const previous = this.#previous;
    let finish!: () => void;
    const finished = new Promise<void>((resolve) => (finish = resolve));
    const turn = Promise.all([previous, finished]).then(() => {
      if (this.#previous === turn) this.#previous = undefined;
    });
    this.#previous = turn;
    const expired = withDeadline('The collection', millis, () => finished, parent);
    const measured = this.#measure?.();
    let value: ResourceMetrics | undefined;
    let errorType: string | undefined;
    let warn = this.warn;
    if (measured) {
      void expired.then(() => (errorType = 'timeout'));
      warn = (code, message) => {
        errorType ??= code === 'callback-failed' ? code : undefined;
        this.warn(code, message);
      };
    }
    try {
      const late = previous && (await Promise.race([previous.then(() => undefined), expired]));
      if (late) return late;
      value = await this.#gather(pipeline, expired, warn, into);
      return { ok: true, value };
    } catch (thrown) {
      errorType = 'internal-failure';
      return failure('internal-failure', `The collection failed: ${messageOf(thrown)}`);
    } finally {
      measured?.(value, errorType);
      finish();
    }
  }

  /** Makes a collection of what was read from the streams. */
  complete(scopes: ScopeMetrics[], warn = this.warn): ResourceMetrics {
    const filter = this.filter;
    const scopeMetrics = filter ? applyFilter(scopes, filter, warn) : scopes;
    return { resource: this.pipeline!.resource, scopeMetrics };
  }

  async #gather(
    pipeline: Pipeline,
    expired: Promise<unknown>,
    warn: Warn,
    into?: ScopeMetrics[],
  ): Promise<ResourceMetrics> {
    const filter = this.filter;
    const request = { resource: pipeline.resource, filter };
    const producers = pipeline.stopped ? [] : this.producers;
    const parts = await Promise.all([
      pipeline.collect(this.position, expired, this.#pause, into),
      ...producers.map((producer) => produce(producer, request, expired, warn)),
    ]);
    return this.complete(parts.flat(), warn);
  }
}
