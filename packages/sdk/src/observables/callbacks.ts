import type { BatchObservableCallback, ObservableCallback } from '@hotmeter/api';
import { attempt, type OnRemove, registrationKey } from '@hotmeter/api/internal';
import { readOption } from '../config/options.js';
import { array, func } from '../config/rules.js';
import { messageOf, show, warn } from '../diagnostics.js';
import { Observations } from './observations.js';
import type { Observer } from './observer.js';

type Observe = (observer: Observer | undefined, value: unknown, attributes: unknown) => void;

interface Registration {
  readonly observers: ReadonlySet<Observer>;
  call(observe: Observe): unknown;
  /** The API remembers what was added through an early instrument, for the next provider. */
  readonly onRemove: Set<OnRemove>;
}

/** All of a provider's callbacks, whether they came through its own instruments or through early ones. */
export class Callbacks {
  readonly #registrations = new Map<string, Registration>();
  readonly #observers = new WeakMap<object, Observer>();

  /** Makes the object that users hold. */
  createInstrument(observer: Observer): object {
    const instrument = {
      addCallback: (given: unknown, onRemove?: OnRemove) => {
        const owner = `Instrument ${show(observer.descriptor.name)}: a callback`;
        const callback = readOption(owner, given ?? false, func<ObservableCallback>());
        if (!callback) return;
        const call = (observe: Observe) =>
          callback({ observe: (value, attributes) => observe(observer, value, attributes) });
        this.#add(registrationKey('single', callback, [observer]), [observer], call, onRemove);
      },
      removeCallback: (callback: unknown) => this.#remove(registrationKey('single', callback, [observer])),
    };
    this.#observers.set(instrument, observer);
    return instrument;
  }

  addBatch(callback: BatchObservableCallback, observables: unknown, onRemove?: OnRemove): void {
    const given = this.#observersOf(observables);
    const observers = given.filter((observer) => observer !== undefined);
    const isUsable = typeof callback === 'function' && observers.length > 0;
    if (!isUsable || observers.length < given.length) {
      warn(
        'invalid-option',
        "addBatchObservableCallback() needs a function and an array of this provider's observables. Anything else is ignored.",
      );
    }
    const call = (observe: Observe) =>
      callback({ observe: (observable, value, set) => observe(this.#observerOf(observable), value, set) });
    if (isUsable) this.#add(registrationKey('batch', callback, observers), observers, call, onRemove);
  }

  removeBatch(callback: unknown, observables: unknown): void {
    const observers = this.#observersOf(observables).filter((observer) => observer !== undefined);
    this.#remove(registrationKey('batch', callback, observers));
  }

  /**
   * Runs the callbacks of `wanted` side by side until `expired` resolves. What they observed is then combined in
   * the order of their registration.
   */
  async run(wanted: readonly Observer[], expired: Promise<unknown>): Promise<Map<Observer, Observations>> {
    const combined = new Map(wanted.map((observer) => [observer, new Observations(observer.rules)]));
    const runs = this.registeredFor(combined).map((registration) => runOnce(registration, expired));
    for (const buffers of await Promise.all(runs)) combine(combined, buffers);
    return combined;
  }

  /** The callbacks that observe any of `wanted`, in the order of their registration. */
  registeredFor(wanted: ReadonlyMap<Observer, unknown>): Registration[] {
    return [...this.#registrations.values()].filter(({ observers }) =>
      [...observers].some((observer) => wanted.has(observer)),
    );
  }

  #add(key: string, observers: Observer[], call: Registration['call'], onRemove: OnRemove | undefined): void {
    if (!this.#registrations.has(key))
      this.#registrations.set(key, { observers: new Set(observers), call, onRemove: new Set() });
    if (typeof onRemove === 'function') this.#registrations.get(key)!.onRemove.add(onRemove);
  }

  #remove(key: string): void {
    const listeners = this.#registrations.get(key)?.onRemove ?? [];
    this.#registrations.delete(key);
    for (const listener of listeners) attempt(listener);
  }

  #observersOf(observables: unknown): (Observer | undefined)[] {
    return (attempt(() => array.parse(observables, false)) ?? []).map((it) => this.#observerOf(it));
  }

  /** An observable that the API made before registration stands for the one in its `target`. */
  #observerOf(observable: unknown): Observer | undefined {
    return (
      this.#observers.get(observable as object) ??
      attempt(() => this.#observers.get((observable as { target: object }).target))
    );
  }
}

/** Most observables have one callback, whose buffer is taken as it is: a copy would hold the event loop. */
function combine(combined: Map<Observer, Observations>, buffers: Map<Observer, Observations>): void {
  for (const [observer, buffer] of buffers) {
    const earlier = combined.get(observer);
    if (earlier?.all.length === 0) combined.set(observer, buffer);
    else earlier?.putAll(buffer);
  }
}

/** Like `Callbacks.run`, without waiting. A callback that gives a promise is left out. */
export function runCallbacksNow(
  callbacks: Callbacks,
  wanted: readonly Observer[],
): Map<Observer, Observations> {
  const combined = new Map(wanted.map((observer) => [observer, new Observations(observer.rules)]));
  for (const registration of callbacks.registeredFor(combined)) {
    let buffers = new Map<Observer, Observations>();
    void runOnce(registration, new Promise(() => {}), (observed) => (buffers = observed));
    combine(combined, buffers);
  }
  return combined;
}

/** One that throws or is late is reported, and its buffers are left out whole: part of a sum would be a wrong number. */
async function runOnce(
  registration: Registration,
  expired: Promise<unknown>,
  onSuccess?: (buffers: Map<Observer, Observations>) => void,
): Promise<Map<Observer, Observations>> {
  const { observers } = registration;
  const [first] = observers;
  const buffers = new Map<Observer, Observations>();
  let isOver = false;
  const observe: Observe = (observer, value, attributes) => {
    if (isOver) return;
    if (!observer || !observers.has(observer)) {
      return first!.warn(
        'invalid-option',
        () => 'its batch callback observed an instrument that it was not added with. That value is ignored.',
      );
    }
    if (!buffers.has(observer)) buffers.set(observer, new Observations(observer.rules));
    observer.observe(buffers.get(observer)!, value, attributes);
  };

  let fault: string | undefined;
  try {
    const result = registration.call(observe) as PromiseLike<unknown> | undefined;
    if (result?.then) {
      const inTime = Promise.resolve(result).then(() => undefined);
      fault = await Promise.race([inTime, expired.then(() => 'timed out. Make it return sooner.')]);
    }
  } catch (thrown) {
    fault = `threw: ${messageOf(thrown)}`;
  }
  isOver = true;
  if (fault === undefined) onSuccess?.(buffers);
  if (fault === undefined) return buffers;
  first!.warn('callback-failed', () => `a callback's values are left out, because it ${fault}`);
  return new Map();
}
