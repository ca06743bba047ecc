import { requireSynchronous } from '../require-synchronous.js';
import { sameValue } from '../attributes/values.js';
import { tick } from '../clock.js';
import type { InstrumentationScope, Metric, Resource, ScopeMetrics } from '../data.js';
import { messageOf, show, warn } from '../diagnostics.js';
import type { ContextSource, Sampler } from '../exemplars/sampler.js';
import { runCallbacks } from '../instruments/callbacks.js';
import type { ObservableInstrument } from '../instruments/observable.js';
import type { Observations } from '../instruments/observations.js';
import type { ReaderDefaults, ViewMatchingMode } from '../views/resolve.js';
import type { ViewOptions } from '../views/view.js';
import { type MeterHost, MeterState } from './meter.js';
import type { ResourceState } from './resource.js';

/**
 * Decides whether a meter works. It is asked when a meter is made, and again when it is replaced.
 * @beta
 */
export type MeterConfigurator = (
  scope: InstrumentationScope,
) => { readonly enabled?: boolean | undefined } | null | undefined;

/** Asked now and then during a collection. If it gives a promise, the collection waits for that. */
export type Pause = () => Promise<unknown> | undefined;

interface PipelineConfig {
  readonly resource: ResourceState;
  readonly views: readonly ViewOptions[];
  readonly viewMatchingMode: ViewMatchingMode;
  readonly sampler: Sampler;
  readonly boundInstruments: boolean;
  /** By `OTEL_SDK_DISABLED`. */
  readonly disabled: boolean;
}

/** The state behind a provider: its meters, and what its readers ask of them. */
export class Pipeline implements MeterHost {
  readonly views: readonly ViewOptions[];
  readonly viewMatchingMode: ViewMatchingMode;
  readonly sampler: Sampler;
  readonly boundInstruments: boolean;
  /** Filled before any meter is made. */
  readonly readers: ReaderDefaults[] = [];
  /** Called just before streams are read, to bring in what workers recorded. */
  readonly beforeCollect = new Set<() => void>();
  readonly onShutdown = new Set<() => void>();
  onRecorder: MeterHost['onRecorder'];
  createStream: MeterHost['createStream'];
  /** When true, nothing is recorded or collected. */
  stopped: boolean;

  readonly #resource: ResourceState;
  /** By name. */
  readonly #meters = new Map<string, MeterState[]>();
  #configurator: MeterConfigurator | undefined;
  #resourceAwaited = false;
  #warnedOfBind = false;

  constructor(config: PipelineConfig) {
    this.views = config.views;
    this.viewMatchingMode = config.viewMatchingMode;
    this.sampler = config.sampler;
    this.boundInstruments = config.boundInstruments;
    this.stopped = config.disabled;
    this.#resource = config.resource;
  }

  get meters(): MeterState[] {
    return [...this.#meters.values()].flat();
  }

  get resource(): Resource {
    return this.#resource.value;
  }

  readonly mayBind = (instrument: string): boolean => {
    if (!this.boundInstruments && !this.#warnedOfBind && !this.stopped) {
      this.#warnedOfBind = true;
      warn(
        'bind-disabled',
        `Measurements through bind(), first used on ${show(instrument)}, are dropped. Pass experimental: { boundInstruments: true } to the MeterProvider, or set HOTMETER_EXPERIMENTAL_BOUND_INSTRUMENTS=true.`,
      );
    }
    return this.boundInstruments;
  };

  meter(scope: InstrumentationScope): MeterState {
    const namesakes = this.#meters.get(scope.name) ?? [];
    let meter = namesakes.find((other) => sameValue(other.scope, scope));
    if (!meter) {
      this.#meters.set(scope.name, [...namesakes, (meter = new MeterState(scope, this))]);
      if (!scope.name)
        warn(
          'invalid-name',
          'A meter has no name. It works, but pass the name of its library to getMeter().',
        );
      this.#configure(meter);
    }
    return meter;
  }

  setConfigurator(configurator: MeterConfigurator | undefined): void {
    this.#configurator = configurator;
    for (const meter of this.meters) this.#configure(meter);
  }

  setContextSource(source: ContextSource): void {
    this.sampler.source = source;
    for (const meter of this.meters) meter.configure(meter.enabled);
  }

  stop(): void {
    this.stopped = true;
    for (const meter of this.meters) meter.configure(false);
    for (const listener of this.onShutdown) listener();
  }

  #configure(meter: MeterState): void {
    let enabled = !this.stopped;
    try {
      enabled &&= requireSynchronous(this.#configurator?.(meter.scope))?.enabled !== false;
    } catch (thrown) {
      warn(
        'callback-failed',
        `meterConfigurator failed for meter ${show(meter.scope.name)}, which stays enabled: ${messageOf(thrown)}`,
      );
    }
    meter.configure(enabled);
  }

  /** Runs the callbacks of the observables that `wanted` picks. */
  observe(
    wanted: (instrument: ObservableInstrument) => boolean,
    expired: Promise<unknown>,
  ): Promise<Map<ObservableInstrument, Observations>> {
    const meters = this.meters.filter(({ enabled }) => enabled);
    return runCallbacks(
      meters.flatMap(({ observables }) => observables.filter(wanted)),
      meters.flatMap(({ batches }) => [...batches.all]),
      expired,
    );
  }

  /** Ends an interval for one reader. Callbacks and detectors are waited for until `expired` resolves. */
  async collect(
    reader: number,
    expired: Promise<unknown>,
    pause: Pause | undefined,
  ): Promise<ScopeMetrics[]> {
    // Workers may have made observables that must be known before callbacks run.
    for (const hook of this.beforeCollect) hook();
    const [observed] = await Promise.all([
      this.observe(({ streams }) => streams[reader]!.length > 0, expired),
      // A detector that hangs delays only the first collection.
      this.#resourceAwaited || Promise.race([this.#resource.settled, expired]),
    ]);
    this.#resourceAwaited = true;
    for (const [instrument, observations] of observed)
      instrument.commit(reader, observations, this.sampler.filter === 'always-on');
    const steps = this.#read(reader);
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      const paused = pause?.();
      if (paused) await paused;
    }
  }

  *#read(reader: number): Generator<undefined, ScopeMetrics[]> {
    const time = tick();
    const scopes: ScopeMetrics[] = [];
    for (const { scope, streams } of this.meters.filter(({ enabled }) => enabled)) {
      const metrics: Metric[] = [];
      for (const stream of [...streams[reader]!.values()].flat()) {
        const metric = yield* stream.collect(time);
        if (metric) metrics.push(metric);
      }
      if (metrics.length > 0) scopes.push({ scope, metrics });
    }
    return scopes;
  }

  /** Whether the reader must collect twice to get everything. See `SeriesTable.holdsBack`. */
  holdsBack(reader: number): boolean {
    return this.meters.some(({ streams }) =>
      [...streams[reader]!.values()].flat().some(({ table }) => table.holdsBack),
    );
  }
}
