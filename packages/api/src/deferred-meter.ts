import { DeferredInstrument } from './deferred-instrument.js';
import type { MetricOptions } from './instruments.js';
import type { Meter, MeterOptions, MeterProvider } from './meter.js';
import type { BatchObservableCallback, Observable, ObservableCallback } from './observables.js';
import { NATIVE } from './registry.js';
import { attempt } from './report.js';
import { adapt, type Target, toObject } from './targets.js';

/** The SDK reads `target` too, when one of these is handed to a batch callback on one of its meters. */
interface DeferredObservable extends Observable {
  target?: Observable | undefined;
}

interface Subscription {
  callback: unknown;
  observables: readonly DeferredObservable[];
  forward: BatchObservableCallback;
}

export interface DeferredMeter {
  meter: Meter;
  connect(provider: MeterProvider | undefined): void;
}

const KINDS = [
  'Counter',
  'UpDownCounter',
  'Histogram',
  'Gauge',
  'ObservableCounter',
  'ObservableUpDownCounter',
  'ObservableGauge',
] as const;

/** Returns the value kept for these arguments, so that asking on every request does not grow memory. */
export function remember<T>(known: Map<unknown, T>, args: unknown[], make: () => T): T {
  const key =
    attempt(() =>
      JSON.stringify(args, (_, value: unknown) => (typeof value === 'bigint' ? [0, `${value}`] : value)),
    ) ?? args;
  if (!known.has(key)) known.set(key, make());
  return known.get(key)!;
}

const targetOf = (observable: DeferredObservable) => observable?.target ?? observable;

/** Each of an array's observables once. Any other iterable need not end. */
const listOf = (observables: Observable[]) =>
  attempt(() => (Array.isArray(observables) ? [...new Set(observables)] : undefined)) ?? [];

/** A meter that notes what is made on it, and makes the same on each provider that it is connected to. */
export function deferMeter(name: string, version?: string, options?: MeterOptions): DeferredMeter {
  const instruments = new Map<unknown, object>();
  const connectors: (() => void)[] = [];
  const subscriptions = new Set<Subscription>();
  let real: Meter | undefined;
  let native = false;

  const apply = (verb: 'add' | 'remove', { forward, observables }: Subscription) =>
    attempt(() => real?.[`${verb}BatchObservableCallback`](forward, observables.map(targetOf)));

  const find = (callback: unknown, observables: readonly Observable[]) =>
    [...subscriptions].find(
      (other) =>
        other.callback === callback &&
        other.observables.length === observables.length &&
        observables.every((observable) => other.observables.includes(observable)),
    );

  const subscribe = (callback: unknown, observables: readonly Observable[], run: BatchObservableCallback) => {
    if (find(callback, observables)) return;
    const forward: BatchObservableCallback = (result) =>
      run({
        observe: (observable, value, attributes) =>
          result.observe(targetOf(observable), value, native ? attributes : toObject(attributes)),
      });
    const subscription = { callback, observables, forward };
    subscriptions.add(subscription);
    apply('add', subscription);
  };

  const unsubscribe = (callback: unknown, observables: readonly Observable[]) => {
    const subscription = find(callback, observables);
    if (subscription && subscriptions.delete(subscription)) apply('remove', subscription);
  };

  const create = (kind: (typeof KINDS)[number], instrumentName: string, settings?: MetricOptions) => {
    const synchronous = kind.startsWith('Observable') ? undefined : new DeferredInstrument();
    const observable: DeferredObservable = {
      addCallback: (callback: ObservableCallback) =>
        subscribe(callback, [observable], (result) =>
          callback({ observe: (value, attributes) => result.observe(observable, value, attributes) }),
        ),
      removeCallback: (callback) => unsubscribe(callback, [observable]),
    };
    // The caller may reuse its options object before a provider arrives.
    const kept = attempt(() => structuredClone(settings)) ?? settings;
    const connect = () => {
      const made: unknown = attempt(() => real?.[`create${kind}`](instrumentName, kept));
      if (synchronous) synchronous.connect(made && !native ? adapt(made as Target) : (made as Target));
      else observable.target = made as Observable;
    };
    connectors.push(connect);
    connect();
    return synchronous ?? observable;
  };

  const meter: Record<string, unknown> = {
    addBatchObservableCallback: (callback: BatchObservableCallback, observables: Observable[]) =>
      subscribe(callback, listOf(observables), callback),
    removeBatchObservableCallback: (callback: BatchObservableCallback, observables: Observable[]) =>
      unsubscribe(callback, listOf(observables)),
  };
  for (const kind of KINDS) {
    meter[`create${kind}`] = (instrumentName: string, settings?: MetricOptions) =>
      remember(instruments, [kind, instrumentName, settings], () => create(kind, instrumentName, settings));
  }

  const scope = attempt(() => structuredClone(options)) ?? options;
  return {
    meter: meter as unknown as Meter,
    connect(provider) {
      for (const subscription of subscriptions) apply('remove', subscription);
      real = attempt(() => provider?.getMeter(name, version, scope));
      native = !!real && NATIVE in provider!;
      for (const connect of connectors) connect();
      for (const subscription of subscriptions) apply('add', subscription);
    },
  };
}
