import { Baselines, freeze, type Observer, withDeadline, type WorkerPort } from '@hotmeter/sdk/internal';
import type { Observed, ObservedValue } from '../messages.js';
import type { Link } from './link.js';

type Observations = Parameters<Observer['partsOf']>[0];

/** Runs a worker's callbacks, and posts what they observed. */
export class ObservedSender {
  readonly #port: WorkerPort;
  readonly #link: Link;
  /** For each counter, those of each part of its observations. */
  readonly #baselines = new Map<Observer, Baselines[]>();
  #lastTurn: Promise<unknown> = Promise.resolve();
  #turns = 0;
  #postedAny = false;

  constructor(port: WorkerPort, link: Link) {
    this.#port = port;
    this.#link = link;
  }

  get isBusy(): boolean {
    return this.#turns > 0;
  }

  /** In turn: an older observation after a newer one would look like a counter reset. */
  post(millis: number, parent: AbortSignal): Promise<unknown> {
    this.#turns++;
    this.#lastTurn = this.#lastTurn.then(() => this.#observe(millis, parent)).finally(() => this.#turns--);
    return this.#lastTurn;
  }

  async #observe(millis: number, parent: AbortSignal): Promise<void> {
    let finish!: () => void;
    const finished = new Promise<void>((resolve) => (finish = resolve));
    const results = await this.#port.observe(withDeadline('The callbacks', millis, () => finished, parent));
    finish();
    const instruments = results
      .map(([scope, observer, own]): Observed => {
        const values = observer.partsOf(own, true).flatMap((part, i) => this.#valuesOf(observer, part, i));
        return { scope, descriptor: observer.descriptor, values };
      })
      .filter(({ values }) => values.length > 0);
    if (instruments.length > 0 || this.#postedAny) this.#link.post({ type: 'observed', instruments });
    this.#postedAny = instruments.length > 0;
  }

  #valuesOf(observer: Observer, observations: Observations, part: number): ObservedValue[] {
    if (observer.descriptor.type !== 'observable-counter')
      return observations.all.map(({ entries, value }) => [freeze(entries), value]);
    const parts = this.#baselines.get(observer) ?? [];
    this.#baselines.set(observer, parts);
    parts[part] ??= new Baselines(observer.rules, true);
    return parts[part].changes(observations).map(({ entries, change }) => [freeze(entries), change]);
  }
}
