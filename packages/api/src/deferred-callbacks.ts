import { type OnRemove, registrationKey } from './keys.js';
import type { Meter } from './meter.js';
import type { BatchObservableCallback, Observable, ObservableCallback } from './observables.js';
import { attempt } from './report.js';
import { toObject } from './targets.js';

/** Something that stands for its like in the present provider. The SDK reads an observable's `target` too. */
export interface Deferred<T> {
  target?: T | undefined;
}

/** A callback on its way to whichever provider is connected. */
interface Subscription {
  add(onRemove: OnRemove): void;
  remove(): void;
}

const targetOf = (observable: Observable) => (observable as Deferred<Observable>)?.target ?? observable;

/**
 * Remembers the callbacks that were added to deferred instruments, for the next provider. A Hotmeter SDK gets the
 * user's own function, so its registry alone decides what is added and removed, through any instrument.
 */
export class DeferredCallbacks {
  /** False while the provider is another SDK's, which knows no deferred observables and no pairs. */
  isNative = true;
  readonly #subscriptions = new Map<string, Subscription>();

  onInstrument(verb: 'add' | 'remove', observable: Deferred<Observable>, callback: ObservableCallback): void {
    const adapted: ObservableCallback = (result) =>
      callback({ observe: (value, attributes) => result.observe(value, toObject(attributes)) });
    const given = () => (this.isNative ? callback : adapted);
    this.#apply(verb, registrationKey('single', callback, [observable]), {
      add: (onRemove) =>
        (observable.target?.addCallback as Function)?.call(observable.target, given(), onRemove),
      remove: () => observable.target?.removeCallback(given()),
    });
  }

  onMeter(
    verb: 'add' | 'remove',
    meter: Deferred<Meter>,
    callback: BatchObservableCallback,
    list: unknown,
  ): void {
    // Any other iterable need not end.
    const observables =
      attempt(() => (Array.isArray(list) ? [...new Set<Observable>(list)] : undefined)) ?? [];
    const adapted: BatchObservableCallback = (result) =>
      callback({
        observe: (it, value, attributes) => result.observe(targetOf(it), value, toObject(attributes)),
      });
    const given = () => [this.isNative ? callback : adapted, observables.map(targetOf)] as const;
    this.#apply(verb, registrationKey('batch', callback, observables), {
      add: (onRemove) =>
        (meter.target?.addBatchObservableCallback as Function)?.call(meter.target, ...given(), onRemove),
      remove: () => meter.target?.removeBatchObservableCallback(...given()),
    });
  }

  /** Takes every callback from the present provider, runs `connect`, and gives them to the new one. */
  reconnect(connect: () => void): void {
    const subscriptions = [...this.#subscriptions];
    this.#subscriptions.clear();
    for (const [, subscription] of subscriptions) attempt(() => subscription.remove());
    connect();
    for (const [key, subscription] of subscriptions) this.#apply('add', key, subscription);
  }

  #apply(verb: 'add' | 'remove', key: string, given: Subscription): void {
    const known = this.#subscriptions.get(key);
    const forget = () => void this.#subscriptions.delete(key);
    if (verb === 'remove') {
      forget();
      attempt(() => (known ?? given).remove());
    } else if (!known) {
      this.#subscriptions.set(key, given);
      attempt(() => given.add(forget));
    }
  }
}
