import type { BatchObservableCallback } from '@hotmeter/api';
import { attempt } from '@hotmeter/api/internal';
import { array } from '../config/rules.js';
import { messageOf, warn } from '../diagnostics.js';
import { ObservableInstrument } from './observable.js';
import type { Observations } from './observations.js';

interface Batch {
  readonly callback: BatchObservableCallback;
  readonly instruments: readonly ObservableInstrument[];
}

type Observe = (observable: unknown, value: unknown, attributes: unknown) => void;

/** An observable that the API made before registration stands for the one in its `target`. */
function unwrap(observable: unknown): ObservableInstrument | undefined {
  return attempt(() =>
    [observable, (observable as { target?: unknown }).target].find(
      (it) => it instanceof ObservableInstrument,
    ),
  );
}

/** The batch callbacks of one meter. */
export class BatchCallbacks {
  readonly all = new Set<Batch>();

  add(callback: BatchObservableCallback, observables: unknown): void {
    const given = attempt(() => array.parse(observables, false)) ?? [];
    const instruments = this.#instruments(given);
    if (
      typeof callback !== 'function' ||
      instruments.length === 0 ||
      given.some((observable) => !unwrap(observable))
    ) {
      warn(
        'invalid-option',
        'addBatchObservableCallback() needs a function and an array of observables. Anything else is ignored.',
      );
    }
    if (typeof callback === 'function' && instruments.length > 0 && !this.#find(callback, instruments))
      this.all.add({ callback, instruments });
  }

  remove(callback: BatchObservableCallback, observables: unknown): void {
    const batch = this.#find(
      callback,
      this.#instruments(attempt(() => array.parse(observables, false)) ?? []),
    );
    if (batch) this.all.delete(batch);
  }

  #instruments(observables: readonly unknown[]): ObservableInstrument[] {
    return [...new Set(observables.flatMap((observable) => unwrap(observable) ?? []))];
  }

  #find(callback: BatchObservableCallback, instruments: readonly ObservableInstrument[]): Batch | undefined {
    return [...this.all].find(
      (batch) =>
        batch.callback === callback &&
        batch.instruments.length === instruments.length &&
        instruments.every((it) => batch.instruments.includes(it)),
    );
  }
}

/**
 * Runs the callbacks of `instruments` side by side until `expired` resolves. One that throws or is late is
 * reported, and its observations are left out whole: part of a sum would be a wrong number.
 */
export async function runCallbacks(
  instruments: readonly ObservableInstrument[],
  batches: readonly Batch[],
  expired: Promise<unknown>,
): Promise<Map<ObservableInstrument, Observations>> {
  const observed = new Map(instruments.map((instrument) => [instrument, instrument.begin()]));

  const run = async (allowed: readonly ObservableInstrument[], call: (observe: Observe) => unknown) => {
    const state = { succeeded: false, over: false };
    const fail = (how: string) =>
      allowed[0]!.warn('callback-failed', () => `a callback's values are left out, because it ${how}`);
    const observe: Observe = (observable, value, attributes) => {
      if (state.over) return;
      const instrument = observable === allowed[0] ? allowed[0] : unwrap(observable);
      const into = instrument && observed.get(instrument);
      if (!instrument || !allowed.includes(instrument)) {
        allowed[0]!.warn(
          'invalid-option',
          () =>
            'its batch callback observed an instrument that it was not added with. That value is ignored.',
        );
      } else if (into) instrument.observe(into, state, value, attributes);
    };
    try {
      const result = call(observe) as PromiseLike<unknown> | undefined;
      state.succeeded =
        !result?.then ||
        (await Promise.race([Promise.resolve(result).then(() => true), expired.then(() => false)]));
      if (!state.succeeded) fail('timed out. Make it return sooner.');
    } catch (thrown) {
      fail(`threw: ${messageOf(thrown)}`);
    }
    state.over = true;
  };

  await Promise.all([
    ...instruments.flatMap((instrument) =>
      [...instrument.callbacks].map((callback) =>
        run([instrument], (observe) =>
          callback({ observe: (value, attributes) => observe(instrument, value, attributes) }),
        ),
      ),
    ),
    ...batches
      .filter((batch) => batch.instruments.some((instrument) => observed.has(instrument)))
      .map((batch) => run(batch.instruments, (observe) => batch.callback({ observe }))),
  ]);
  return observed;
}
