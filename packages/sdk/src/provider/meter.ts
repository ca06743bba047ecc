import type { BatchObservableCallback } from '@hotmeter/api';
import type { InstrumentationScope } from '../data.js';
import { show, type Warn, warnOnce } from '../diagnostics.js';
import type { Sampler } from '../exemplars/sampler.js';
import { BatchCallbacks } from '../instruments/callbacks.js';
import { ObservableInstrument } from '../instruments/observable.js';
import { Recorder } from '../instruments/recorder.js';
import { SynchronousInstrument } from '../instruments/synchronous.js';
import { checkName, describe, type Descriptor, INSTRUMENT_TYPES, isObservable } from '../views/descriptor.js';
import {
  matchViews,
  type ReaderDefaults,
  resolveStream,
  type StreamConfig,
  type ViewMatchingMode,
} from '../views/resolve.js';
import { Stream } from '../views/stream.js';
import type { ViewOptions } from '../views/view.js';

/** What a meter needs of its provider. */
export interface MeterHost {
  readonly views: readonly ViewOptions[];
  readonly viewMatchingMode: ViewMatchingMode;
  readonly readers: readonly ReaderDefaults[];
  readonly sampler: Sampler;
  mayBind(this: void, instrument: string): boolean;
  /** Lets a worker take charge of a new instrument's streams. */
  readonly onRecorder?: ((recorder: Recorder, scope: InstrumentationScope) => void) | undefined;
  /** Lets a worker change how a stream is kept. */
  readonly createStream?: ((config: StreamConfig, warn: Warn) => Stream) | undefined;
}

export type Registered = { readonly descriptor: Descriptor; readonly warn: Warn } & (
  | { readonly instrument: SynchronousInstrument; readonly recorder: Recorder }
  | { readonly instrument: ObservableInstrument; readonly recorder?: undefined }
);

const identity = ({ name, ...rest }: { name: string }) => JSON.stringify([name.toLowerCase(), rest]);

/** The instruments and streams of one scope. */
export class MeterState {
  readonly scope: InstrumentationScope;
  /** For each reader, by lower-case name. Streams that share a name are in conflict. */
  readonly streams: readonly Map<string, Stream[]>[];
  readonly observables: ObservableInstrument[] = [];
  readonly batches = new BatchCallbacks();
  /** The object that users hold. */
  readonly meter: object;
  enabled = true;

  readonly #host: MeterHost;
  readonly #instruments = new Map<string, Registered>();

  constructor(scope: InstrumentationScope, host: MeterHost) {
    this.scope = scope;
    this.streams = host.readers.map(() => new Map());
    this.#host = host;
    const meter: Record<string, unknown> = {
      addBatchObservableCallback: (callback: BatchObservableCallback, observables: unknown) =>
        this.batches.add(callback, observables),
      removeBatchObservableCallback: (callback: BatchObservableCallback, observables: unknown) =>
        this.batches.remove(callback, observables),
    };
    for (const type of INSTRUMENT_TYPES) {
      const method = `create-${type}`.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
      meter[method] = (name: unknown, options: unknown) =>
        this.register(describe(type, name, options)).instrument;
    }
    this.meter = meter;
  }

  configure(enabled: boolean): void {
    this.enabled = enabled;
    for (const { recorder } of this.#instruments.values()) recorder?.configure(enabled);
  }

  /**
   * The instrument with this identity, made if it is new. The first advice wins, unless `adviceBinds`:
   * a worker has already put its values in the buckets that it was advised.
   */
  register(descriptor: Descriptor, adviceBinds = false): Registered {
    let key = identity({ ...descriptor, advice: undefined } as { name: string });
    const first = this.#instruments.get(key);
    if (first) {
      const sameAdvice = JSON.stringify(first.descriptor.advice) === JSON.stringify(descriptor.advice);
      if (!sameAdvice || first.descriptor.name !== descriptor.name) {
        first.warn(
          'duplicate-instrument',
          () =>
            `it was made again ${sameAdvice ? `as ${show(descriptor.name)}` : 'with other advice'}. The first one stands; make it the same way everywhere.`,
        );
      }
      if (sameAdvice || !adviceBinds) return first;
      key = identity(descriptor);
    }
    return this.#instruments.get(key) ?? this.#create(key, descriptor);
  }

  #create(key: string, descriptor: Descriptor): Registered {
    const host = this.#host;
    const warn = warnOnce(`Instrument ${show(descriptor.name)} of meter ${show(this.scope.name)}`);
    if (host.readers.length > 0) checkName(descriptor.name);
    const views = descriptor.name
      ? matchViews(host.views, host.viewMatchingMode, descriptor, this.scope, warn)
      : [];
    const streams = host.readers.map((defaults, reader) => [
      // A set, since two views with the same result must not count a measurement twice.
      ...new Set(
        views.flatMap((view) => {
          const config = resolveStream(view, descriptor, defaults[descriptor.type], warn);
          return config ? this.#stream(reader, config, warn) : [];
        }),
      ),
    ]);

    let registered: Registered;
    if (isObservable(descriptor.type)) {
      const instrument = new ObservableInstrument(descriptor, streams, warn);
      this.observables.push(instrument);
      registered = { descriptor, warn, instrument };
    } else {
      const recorder = new Recorder(descriptor, streams.flat(), host.sampler, warn);
      recorder.configure(this.enabled);
      host.onRecorder?.(recorder, this.scope);
      registered = {
        descriptor,
        warn,
        recorder,
        instrument: new SynchronousInstrument(recorder, host.mayBind),
      };
    }
    this.#instruments.set(key, registered);
    return registered;
  }

  /** Instruments whose views give the same result share one stream. */
  #stream(reader: number, config: StreamConfig, warn: Warn): Stream {
    const name = config.name.toLowerCase();
    const namesakes = this.streams[reader]!.get(name) ?? [];
    const same = namesakes.find(
      (other) => identity(other.config) === identity(config) && other.config.reservoir === config.reservoir,
    );
    if (same) return same;
    const stream = this.#host.createStream?.(config, warn) ?? new Stream(config, warn);
    this.streams[reader]!.set(name, [...namesakes, stream]);
    if (namesakes.length > 0) {
      warn(
        'duplicate-instrument',
        () =>
          `two different streams are named ${show(config.name)}, and both are exported. Make them alike, or rename one with a view: { instrumentName, instrumentType: '${config.instrumentType}', name }.`,
      );
    }
    return stream;
  }
}
