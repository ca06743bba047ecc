import { createActivity } from '#platform';
import { keyOf } from '@hotmeter/api/internal';
import { Clock } from '../clock.js';
import type { InstrumentationScope, Metric, Resource, ScopeMetrics } from '../data.js';
import { messageOf, show, type Warn, warn } from '../diagnostics.js';
import { type ContextSource, SpanFilter } from '../exemplars/filter.js';
import { Callbacks } from '../observables/callbacks.js';
import { Observations } from '../observables/observations.js';
import type { Observer } from '../observables/observer.js';
import { requireSynchronous } from '../require-synchronous.js';
import type { Sources } from '../sources/source.js';
import type { RunSteps, Steps } from '../steps.js';
import { CollectedStream } from '../streams/collected-stream.js';
import type { Stream, StreamHost } from '../streams/stream.js';
import { checkName, type Descriptor, isObservable } from '../views/descriptor.js';
import type { ReaderDefaults, StreamConfig } from '../views/resolve.js';
import { Views } from '../views/views.js';
import { type MeterHost, MeterState } from './meter.js';
import type { ResourceState } from './resource.js';
import type { Settings, WorkerPort } from './worker-port.js';

/**
 * Decides whether a meter works. It is asked when a meter is made, and again when it is replaced.
 * @beta
 */
export type MeterConfigurator = (
  scope: InstrumentationScope,
) => { readonly enabled?: boolean | undefined } | null | undefined;

type Observed = Awaited<ReturnType<WorkerPort['observe']>>;

/** The state behind a provider: its meters, and what its readers ask of them. */
export class Pipeline implements MeterHost, StreamHost, WorkerPort {
  readonly settings: Settings;
  readonly readers: ReaderDefaults[] = [];
  readonly clock = new Clock();
  readonly spanFilter: SpanFilter;
  readonly activity: WorkerPort['activity'] = createActivity();
  readonly callbacks = new Callbacks();
  sources: Sources | undefined;
  readonly instruments: MeterHost['instruments'] = [];
  readonly onShutdown = new Set<() => void>();
  createStream: WorkerPort['createStream'];
  /** When true, nothing is recorded or collected. */
  stopped: boolean;

  readonly #resource: ResourceState;
  readonly #views: Views;
  /** By the key of the scope. */
  readonly #meters = new Map<string, MeterState>();
  #configurator: MeterConfigurator | undefined;
  #resourceAwaited = false;
  #warnedOfBind = false;

  constructor(settings: Settings, resource: ResourceState, disabled: boolean) {
    this.settings = settings;
    this.spanFilter = new SpanFilter(settings.exemplarFilter);
    this.stopped = disabled;
    this.#resource = resource;
    this.#views = new Views(settings.views, settings.viewMatchingMode);
  }

  get resource(): Resource {
    return this.#resource.value;
  }

  get isWorker(): boolean {
    return this.createStream !== undefined;
  }

  readonly mayBind = (instrument: string): boolean => {
    const { boundInstruments } = this.settings;
    if (!boundInstruments && !this.#warnedOfBind && !this.stopped) {
      this.#warnedOfBind = true;
      warn(
        'bind-disabled',
        `Measurements through bind(), first used on ${show(instrument)}, are dropped. Pass experimental: { boundInstruments: true } to the MeterProvider, or set HOTMETER_EXPERIMENTAL_BOUND_INSTRUMENTS=true.`,
      );
    }
    return boundInstruments;
  };

  meter(scope: InstrumentationScope): MeterState {
    const key = keyOf(scope);
    const known = this.#meters.get(key);
    if (known) return known;
    const meter = new MeterState(scope, this);
    this.#meters.set(key, meter);
    if (!scope.name)
      warn('invalid-name', 'A meter has no name. It works, but pass the name of its library to getMeter().');
    this.#configure(meter);
    return meter;
  }

  resolveStreams(descriptor: Descriptor, scope: InstrumentationScope, warnOfIt: Warn): StreamConfig[] {
    this.activity.noteInstrument(scope, descriptor.name);
    if (this.readers.length > 0 && !descriptor.isExact) checkName(descriptor.name);
    return descriptor.name ? this.#views.resolve(descriptor, scope, this.readers, warnOfIt) : [];
  }

  openStream(config: StreamConfig, scope: InstrumentationScope, warnOfIt: Warn): Stream {
    const setup = { config, host: this, reservoir: this.#views.reservoirOf(config), warn: warnOfIt };
    if (this.createStream && !isObservable(config.instrumentType)) return this.createStream(setup, scope);
    return new CollectedStream(setup);
  }

  setConfigurator(configurator: MeterConfigurator | undefined): void {
    this.sources?.catchUp();
    this.#configurator = configurator;
    for (const meter of this.#meters.values()) this.#configure(meter);
  }

  setContextSource(source: ContextSource): void {
    this.spanFilter.source = source;
    for (const { streams } of this.#meters.values()) for (const stream of streams.values()) stream.suspend();
  }

  stop(): void {
    this.stopped = true;
    for (const meter of this.#meters.values()) meter.setEnabled(false);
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
    meter.setEnabled(enabled);
  }

  /** The observables that a reader has streams of, or without a reader, all. */
  wantedBy(reader: number | undefined): { scope: InstrumentationScope; observer: Observer }[] {
    const isWanted = ({ enabled, streams }: Observer) =>
      enabled && streams.some(({ config }) => config.reader === (reader ?? config.reader));
    return [...this.#meters.values()].flatMap(({ scope, observers }) =>
      observers.filter(isWanted).map((observer) => ({ scope, observer })),
    );
  }

  /** Runs the callbacks of the observables that a reader has streams of, or without a reader, of all. */
  async observe(expired: Promise<unknown>, reader?: number): Promise<Observed> {
    this.sources?.catchUp();
    return this.#runCallbacks(expired, reader);
  }

  /** Sources must have caught up, since they may have made observables. */
  async #runCallbacks(expired: Promise<unknown>, reader: number | undefined): Promise<Observed> {
    const observers = this.wantedBy(reader).map(({ observer }) => observer);
    const [observed] = await Promise.all([
      this.callbacks.run(observers, expired),
      this.sources?.observe(expired),
    ]);
    // A source may have made further observables meanwhile.
    return this.wantedBy(reader).map(({ scope, observer }) => [
      scope,
      observer,
      observed.get(observer) ?? new Observations(observer.rules),
    ]);
  }

  /** Waits for sources, and for callbacks and detectors until `expired` resolves. It takes nothing from the streams. */
  async prepare(reader: number, expired: Promise<unknown>, run: RunSteps): Promise<Observed> {
    if (this.sources) await run(this.sources.catchUpInSteps());
    // A detector that hangs delays only the first collection.
    const detected = this.#resourceAwaited || Promise.race([this.#resource.settled, expired]);
    const [observed] = await Promise.all([this.#runCallbacks(expired, reader), detected]);
    this.#resourceAwaited = true;
    return observed;
  }

  /** Ends an interval for one reader. A step ends between two streams once it has taken `pointsPerStep`. */
  *collect(reader: number, observed: Observed, pointsPerStep: number): Steps<ScopeMetrics[]> {
    for (const [, observer, observations] of observed) yield* observer.commit(reader, observations);
    const time = this.clock.tick();
    // A stream that is made during a pause begins after `time`, so it waits for the next collection.
    const meters = [...this.#meters.values()].map(
      (meter) => [meter, collectedStreams(meter, reader)] as const,
    );
    const scopes: ScopeMetrics[] = [];
    let points = 0;
    for (const [meter, streams] of meters) {
      const metrics: Metric[] = [];
      for (const stream of meter.enabled ? streams : []) {
        const metric = yield* stream.collect(time);
        if (metric) metrics.push(metric);
        points += metric?.dataPoints.length ?? 0;
        if (points < pointsPerStep) continue;
        points = 0;
        yield;
      }
      if (metrics.length > 0) scopes.push({ scope: meter.scope, metrics });
    }
    return scopes;
  }

  /** Whether the reader's last collection left something for the next. See `CollectedStream.needsSecondCollection`. */
  needsSecondCollection(reader: number): boolean {
    return [...this.#meters.values()].some((meter) =>
      collectedStreams(meter, reader).some((stream) => stream.needsSecondCollection),
    );
  }
}

function collectedStreams({ enabled, streams }: MeterState, reader: number): CollectedStream[] {
  if (!enabled) return [];
  return [...streams.values()].filter(
    (stream): stream is CollectedStream =>
      stream.config.reader === reader && stream instanceof CollectedStream,
  );
}
