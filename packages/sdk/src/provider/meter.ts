import type { BatchObservableCallback } from '@hotmeter/api';
import { keyOf, type OnRemove } from '@hotmeter/api/internal';
import type { InstrumentationScope } from '../data.js';
import { show, type Warn, warnOnce } from '../diagnostics.js';
import { Recorder } from '../instruments/recorder.js';
import { createInstrument } from '../instruments/synchronous.js';
import type { Callbacks } from '../observables/callbacks.js';
import { Observer } from '../observables/observer.js';
import type { Stream } from '../streams/stream.js';
import {
  comparedName,
  describe,
  type Descriptor,
  type InstrumentType,
  isObservable,
} from '../views/descriptor.js';
import { identityOf, type StreamConfig } from '../views/resolve.js';

/** What a meter needs of its provider. */
export interface MeterHost {
  readonly callbacks: Callbacks;
  /** Those of all meters, in the order of their making. The built-in metrics look here for other tools'. */
  readonly instruments: [InstrumentationScope, Registered][];
  mayBind(this: void, instrument: string): boolean;
  /** What the views and the readers make of an instrument. */
  resolveStreams(descriptor: Descriptor, scope: InstrumentationScope, warn: Warn): StreamConfig[];
  openStream(config: StreamConfig, scope: InstrumentationScope, warn: Warn): Stream;
}

interface Registered {
  readonly descriptor: Descriptor;
  readonly writer: Recorder | Observer;
  /** The object that users hold. */
  readonly instrument: object;
}

/** The instruments and streams of one scope. */
export class MeterState {
  readonly scope: InstrumentationScope;
  /** By identity. */
  readonly streams = new Map<string, Stream>();
  readonly observers: Observer[] = [];
  /** The object that users hold. */
  readonly meter: object;
  enabled = true;

  readonly #host: MeterHost;
  readonly #instruments = new Map<string, Registered>();
  /** Each reader's number with each lower-case name that it has a stream of. */
  readonly #names = new Set<string>();

  constructor(scope: InstrumentationScope, host: MeterHost) {
    this.scope = scope;
    this.#host = host;
    const create = (type: InstrumentType) => (name: unknown, options: unknown) =>
      this.register(describe(type, name, options)).instrument;
    this.meter = {
      createCounter: create('counter'),
      createUpDownCounter: create('up-down-counter'),
      createHistogram: create('histogram'),
      createGauge: create('gauge'),
      createObservableCounter: create('observable-counter'),
      createObservableUpDownCounter: create('observable-up-down-counter'),
      createObservableGauge: create('observable-gauge'),
      addBatchObservableCallback: (
        callback: BatchObservableCallback,
        observables: unknown,
        onRemove?: OnRemove,
      ) => host.callbacks.addBatch(callback, observables, onRemove),
      removeBatchObservableCallback: (callback: unknown, observables: unknown) =>
        host.callbacks.removeBatch(callback, observables),
    };
  }

  setEnabled(enabled: boolean): void {
    this.enabled = enabled;
    for (const { writer } of this.#instruments.values()) writer.setEnabled(enabled);
  }

  /** The instrument with this identity, made if it is new. The first spelling and the first advice win. */
  register(descriptor: Descriptor): Registered {
    const key = keyOf({ ...descriptor, name: comparedName(descriptor), advice: undefined });
    const first = this.#instruments.get(key);
    if (!first) {
      const registered = this.#create(descriptor);
      this.#instruments.set(key, registered);
      this.#host.instruments.push([this.scope, registered]);
      return registered;
    }
    const sameAdvice = keyOf(first.descriptor.advice) === keyOf(descriptor.advice);
    if (!sameAdvice || first.descriptor.name !== descriptor.name) {
      first.writer.warn(
        'duplicate-instrument',
        () =>
          `it was made again ${sameAdvice ? `as ${show(descriptor.name)}` : 'with other advice'}. The first one stands; make it the same way everywhere.`,
      );
    }
    return first;
  }

  observer(descriptor: Descriptor): Observer {
    return this.register(descriptor).writer as Observer;
  }

  /** What the views and the readers make of an instrument. */
  resolve(descriptor: Descriptor, warn: Warn): StreamConfig[] {
    return this.#host.resolveStreams(descriptor, this.scope, warn);
  }

  /** The stream with this identity, made if it is new. Views and instruments with the same result share it. */
  stream(config: StreamConfig, warn = this.warnOf(config.name)): Stream {
    const identity = identityOf(config);
    const known = this.streams.get(identity);
    if (known) return known;
    const stream = this.#host.openStream(config, this.scope, warn);
    this.streams.set(identity, stream);
    // One counter of the drop-in for prom-client, whose names are exact, may have both recorded and observed series.
    const name = `${config.reader} ${comparedName(config)} ${config.isExact && isObservable(config.instrumentType)}`;
    const isTaken = this.#names.has(name);
    this.#names.add(name);
    if (isTaken) {
      warn(
        'duplicate-instrument',
        () =>
          `two different streams are named ${show(config.name)}, and both are exported. Make them alike, or rename one with a view: { instrumentName, instrumentType: '${config.instrumentType}', name }.`,
      );
    }
    return stream;
  }

  #create(descriptor: Descriptor): Registered {
    const host = this.#host;
    const warn = this.warnOf(descriptor.name);
    const configs = this.resolve(descriptor, warn);
    // A set, since two views with the same result must not count a measurement twice.
    const streams = [...new Set(configs.map((config) => this.stream(config, warn)))];
    if (isObservable(descriptor.type)) {
      const writer = new Observer(descriptor, streams, warn);
      writer.setEnabled(this.enabled);
      this.observers.push(writer);
      return { descriptor, writer, instrument: host.callbacks.createInstrument(writer) };
    }
    const writer = new Recorder(descriptor, streams, warn);
    writer.setEnabled(this.enabled);
    return { descriptor, writer, instrument: createInstrument(writer, host.mayBind) };
  }

  warnOf(instrument: string): Warn {
    return warnOnce(`Instrument ${show(instrument)} of meter ${show(this.scope.name)}`);
  }
}
