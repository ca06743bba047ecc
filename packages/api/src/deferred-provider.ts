import { type Deferred, DeferredCallbacks } from './deferred-callbacks.js';
import { DeferredInstrument } from './deferred-instrument.js';
import type { MetricOptions } from './instruments.js';
import { keyOf } from './keys.js';
import type { Meter, MeterOptions, MeterProvider } from './meter.js';
import type { Observable } from './observables.js';
import { NATIVE } from './registry.js';
import { attempt } from './report.js';
import { adapt, copy, snapshot, type Target } from './targets.js';

type Create = Extract<keyof Meter, `create${string}`>;

/**
 * Hands out meters and instruments that work with whichever provider it is connected to. It notes what is made,
 * and makes the same on each provider, in the same order.
 */
export class DeferredProvider {
  #provider: MeterProvider | undefined;
  readonly #callbacks = new DeferredCallbacks();
  readonly #connectors: (() => void)[] = [];
  readonly #made = new Map<unknown, unknown>();

  connect(provider: MeterProvider | undefined): void {
    if (provider === this.#provider) return;
    this.#callbacks.reconnect(() => {
      this.#provider = provider;
      this.#callbacks.isNative = attempt(() => NATIVE in provider!) ?? true;
      for (const connect of this.#connectors) connect();
    });
  }

  getMeter(name: string, version?: string, options?: MeterOptions): Meter {
    // The caller may reuse its options object before a provider arrives.
    const kept =
      attempt(() => options && { ...options, attributes: snapshot(options.attributes) }) ?? options;
    const scope = attempt(() => [name, version ?? '', kept?.schemaUrl || '', kept?.attributes ?? {}]);
    return this.#once(scope ?? options, () => {
      const meter: Deferred<Meter> = {};
      this.#follow(() => (meter.target = attempt(() => this.#provider?.getMeter(name, version, kept))));
      return this.#createMeter(meter, scope);
    });
  }

  #createMeter(meter: Deferred<Meter>, scope: unknown): Meter {
    const create = (method: Create) => (name: string, options?: MetricOptions) =>
      this.#createInstrument(meter, scope, method, name, options) as never;
    return {
      createCounter: create('createCounter'),
      createUpDownCounter: create('createUpDownCounter'),
      createHistogram: create('createHistogram'),
      createGauge: create('createGauge'),
      createObservableCounter: create('createObservableCounter'),
      createObservableUpDownCounter: create('createObservableUpDownCounter'),
      createObservableGauge: create('createObservableGauge'),
      addBatchObservableCallback: (callback, observables) =>
        this.#callbacks.onMeter('add', meter, callback as never, observables),
      removeBatchObservableCallback: (callback, observables) =>
        this.#callbacks.onMeter('remove', meter, callback as never, observables),
    };
  }

  #createInstrument(
    meter: Deferred<Meter>,
    scope: unknown,
    method: Create,
    name: string,
    options?: MetricOptions,
  ) {
    // Each spelling goes to the provider, which may warn of it. All spellings of one instrument share one object.
    return this.#once([scope, method, name, options], () => {
      const kept = attempt(() => copy(options)) ?? options;
      const identity = attempt(() => [
        name.toLowerCase(),
        kept?.unit || '',
        kept?.description || '',
        kept?.valueType ?? 1,
      ]);
      const isObservable = method.startsWith('createObservable');
      const instrument = this.#once([scope, method, identity], () =>
        isObservable ? this.#createObservable() : new DeferredInstrument(),
      );
      this.#follow(() => {
        const made: unknown = attempt(() => meter.target?.[method](name, kept));
        if (!(instrument instanceof DeferredInstrument)) instrument.target = made as Observable;
        else instrument.connect(made && !this.#callbacks.isNative ? adapt(made as Target) : (made as Target));
      });
      return instrument;
    });
  }

  #createObservable(): Observable & Deferred<Observable> {
    const observable: Observable & Deferred<Observable> = {
      addCallback: (callback) => this.#callbacks.onInstrument('add', observable, callback),
      removeCallback: (callback) => this.#callbacks.onInstrument('remove', observable, callback),
    };
    return observable;
  }

  /** Runs `connect` now, and for each later provider. */
  #follow(connect: () => void): void {
    this.#connectors.push(connect);
    connect();
  }

  /** Returns the value kept for this identity, so that asking on every request does not grow memory. */
  #once<T>(identity: unknown, make: () => T): T {
    const key = attempt(() => keyOf(identity)) ?? identity;
    if (!this.#made.has(key)) this.#made.set(key, make());
    return this.#made.get(key) as T;
  }
}
