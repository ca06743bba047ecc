import { type Parsed, readItems } from '../config/options.js';
import { array, having } from '../config/rules.js';
import type { ResourceMetrics } from '../data.js';
import { alreadyShutdown, withDeadline } from '../deadline.js';
import { messageOf, type Warn, warnOnce } from '../diagnostics.js';
import { failure, type ValueResult } from '../error.js';
import type { Pipeline } from '../provider/pipeline.js';
import { type RunSteps, runWhole, SERIES_PER_STEP, type Steps } from '../steps.js';
import type { ReaderDefaults } from '../views/resolve.js';
import { DEFAULTS_RULES, resolveDefaults } from './defaults.js';
import { applyFilter, type MetricFilter } from './filter.js';
import { adopt, type MetricProducer, produce } from './producer.js';
import { ATTACH } from './reader.js';
import type { MeasureCollection, SelfMetrics } from './self-metrics.js';

export const READER_RULES = {
  ...DEFAULTS_RULES,
  metricProducers: array,
  metricFilter: having<MetricFilter>('an object with a testMetric method', 'testMetric'),
};

type HandOver = (metrics: ResourceMetrics) => void;

/** The part that all readers share: one place in a pipeline, and one collection at a time from it. */
export class Collector {
  isShutdown = false;
  /** How the steps of a collection are run. */
  run: RunSteps = runWhole;
  /** A collection of fewer points has no step to pause at. */
  pointsPerStep = SERIES_PER_STEP;
  readonly defaults: ReaderDefaults;
  readonly producers: readonly MetricProducer[];
  readonly filter: MetricFilter | undefined;
  readonly warn = warnOnce('A reader');
  pipeline: Pipeline | undefined;
  #measure: MeasureCollection | undefined;
  position = 0;
  #previous: Promise<unknown> | undefined;

  constructor(options: Parsed<typeof READER_RULES>) {
    this.defaults = resolveDefaults(options);
    this.producers = readItems(
      'metricProducers',
      options.metricProducers,
      having<MetricProducer>('an object with a produce method', 'produce'),
    );
    this.filter = options.metricFilter;
  }

  attach(pipeline: Pipeline, selfMetrics?: SelfMetrics, puller?: object): boolean {
    if (this.pipeline) return false;
    this.pipeline = pipeline;
    this.position = pipeline.readers.push(this.defaults) - 1;
    if (this.producers.length > 0) pipeline.activity.markActive();
    this.#measure = selfMetrics?.forReader(puller);
    return true;
  }

  /** Whether the last collection left a newer life of a removed series for the next one. */
  get needsSecondCollection(): boolean {
    return this.pipeline?.needsSecondCollection(this.position) ?? false;
  }

  /**
   * After `millis`, it stops waiting for callbacks and producers, and returns the rest. The last step calls
   * `handOver`, so a process that ends during a pause still gets what has left the streams.
   */
  async collect(
    millis: number,
    parent?: AbortSignal,
    handOver?: HandOver,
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
    const run = async (warn: Warn): Promise<ValueResult<ResourceMetrics>> => {
      try {
        const late = previous && (await Promise.race([previous.then(() => undefined), expired]));
        return late ?? { ok: true, value: await this.#gather(pipeline, expired, warn, handOver) };
      } catch (thrown) {
        return failure('internal-failure', `The collection failed: ${messageOf(thrown)}`);
      }
    };
    try {
      return await (this.#measure?.(run, expired, this.warn) ?? run(this.warn));
    } finally {
      finish();
    }
  }

  /** All waiting comes first. From then on it is one run of steps, which `finishSlices` can complete. */
  async #gather(
    pipeline: Pipeline,
    expired: Promise<unknown>,
    warn: Warn,
    handOver: HandOver | undefined,
  ): Promise<ResourceMetrics> {
    const { filter, position, run, pointsPerStep } = this;
    const request = { resource: pipeline.resource, filter };
    const producers = pipeline.stopped ? [] : this.producers;
    const [observed, ...produced] = await Promise.all([
      pipeline.prepare(position, expired, run),
      ...producers.map((producer) => produce(producer, request, expired, warn)),
    ]);
    function* steps(): Steps<ResourceMetrics> {
      let scopeMetrics = yield* pipeline.collect(position, observed, pointsPerStep);
      for (const scopes of produced) scopeMetrics = scopeMetrics.concat(yield* adopt(scopes, warn));
      if (filter) scopeMetrics = yield* applyFilter(scopeMetrics, filter, warn);
      const metrics = { resource: pipeline.resource, scopeMetrics };
      handOver?.(metrics);
      return metrics;
    }
    return run(steps());
  }
}

/** Lets a provider take a reader that pulls. A method with this computed name would keep its class in every bundle. */
export function makeAttachable(reader: object, collector: Collector): void {
  Object.defineProperty(reader, ATTACH, {
    value: (pipeline: Pipeline, selfMetrics?: SelfMetrics) => collector.attach(pipeline, selfMetrics, reader),
  });
}
