// The one place that listens for signals and exits, or wraps a method of `process`. See docs/shutdown.md.
import { isMainThread } from 'node:worker_threads';
import { attempt } from '@hotmeter/api/internal';
import { state } from '../state.js';
import { exitSignalsFromEnvironment } from './exit-signals.js';
import { ExitWatch } from './exits.js';
import { Listeners } from './listeners.js';
import { SignalWatch } from './signals.js';
import { type Notify, STAGES, type Subscriber, type Subscription } from './subscriber.js';
import { wrapProcess, type Wrapping } from './wrap.js';

/** It exists while it has subscribers, and then takes all that it put on `process` off again. */
class ProcessEnd {
  readonly #subscribers = new Set<Subscriber>();
  readonly #wantingSignals = new Set<Subscriber>();
  readonly #notify: Notify = (tell) =>
    STAGES.flatMap((stage) => [...this.#subscribers].filter((it) => it.stage === stage)).map((subscriber) =>
      attempt(() => tell(subscriber)),
    );
  readonly #listeners = new Listeners((added) => {
    this.#reportFatalSignals(added);
    process.nextTick(() => this.#exits.renew());
  });
  readonly #exits = new ExitWatch(this.#listeners, this.#notify, () => this.#signals);
  #signals: SignalWatch | undefined;
  #disconnect: Wrapping | undefined;

  subscribe(subscriber: Subscriber): Subscription {
    this.#subscribers.add(subscriber);
    if (subscriber.beforeDisconnect)
      this.#disconnect ??= wrapProcess('disconnect', ({ proceed }) => {
        this.#notify((it) => it.beforeDisconnect?.());
        return proceed();
      });
    this.#reportFatalSignals();
    return {
      listenForSignals: () => this.#listenForSignals(subscriber),
      unsubscribe: () => this.#unsubscribe(subscriber),
    };
  }

  #listenForSignals(subscriber: Subscriber): void {
    if (!isMainThread || !this.#subscribers.has(subscriber)) return;
    this.#wantingSignals.add(subscriber);
    if (this.#signals) return;
    const signals = state.exitSignals ?? exitSignalsFromEnvironment();
    this.#signals = new SignalWatch(signals, this.#listeners, this.#notify);
    this.#reportFatalSignals();
  }

  #unsubscribe(subscriber: Subscriber): void {
    if (!this.#subscribers.has(subscriber)) return;
    this.#wantingSignals.delete(subscriber);
    if (this.#wantingSignals.size === 0) {
      this.#signals?.stop();
      this.#signals = undefined;
    }
    this.#subscribers.delete(subscriber);
    this.#reportFatalSignals();
    if (this.#subscribers.size > 0) return;
    this.#disconnect?.undo();
    this.#exits.stop();
    this.#listeners.clear();
    state.processEnd = undefined;
  }

  #reportFatalSignals(added?: string): void {
    this.#notify((subscriber) => subscriber.onFatalSignals?.(this.#signals?.fatalSignals(added) ?? []));
  }
}

export function subscribeToEnd(subscriber: Subscriber): Subscription {
  return (state.processEnd ??= new ProcessEnd()).subscribe(subscriber);
}

/** Chooses the signals in place of `HOTMETER_EXIT_SIGNALS`, here and in the cluster workers that are invited later. */
export function setExitSignals(signals: readonly string[] | undefined): void {
  state.exitSignals = signals;
}
