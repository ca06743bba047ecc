import { keyOf } from '@hotmeter/api/internal';
import type { AttributeSet } from '../data.js';
import type { Observer } from '../observables/observer.js';
import type { Holder } from '../streams/holders.js';

export type ObservedValue = readonly [AttributeSet, number];

type Total = [attributes: AttributeSet, value: number];

const OVERFLOW_SET = { 'otel.metric.overflow': true };

const instances = /* @__PURE__ */ new WeakMap<Observer, ObservedByFeeds>();

/** What all of a provider's feeds observe for one instrument. A set that none observes any more is absent. */
export class ObservedByFeeds {
  readonly #observer: Observer;
  /** In the order of arrival, so that for a gauge the last one wins. */
  readonly #latest = new Map<Holder, readonly ObservedValue[]>();
  /**
   * For a counter: each set's growth in all feeds together, so that no feed's end or reset makes it
   * fall. The most recently observed come last.
   */
  readonly #totals = new Map<string, Total>();
  /** The totals that feeds were observing when they ended. */
  readonly #ofEnded = new Set<ObservedValue>();

  static of(observer: Observer): ObservedByFeeds {
    if (!instances.has(observer)) instances.set(observer, new ObservedByFeeds(observer));
    return instances.get(observer)!;
  }

  private constructor(observer: Observer) {
    this.#observer = observer;
    observer.ofFeeds = () => this.#present();
  }

  get #isCounter(): boolean {
    return this.#observer.descriptor.type === 'observable-counter';
  }

  update(feed: Holder, values: readonly ObservedValue[], areTotals = false): void {
    const latest = this.#isCounter && !areTotals ? this.#grow(values) : values;
    this.#latest.delete(feed);
    if (latest.length > 0) this.#latest.set(feed, latest);
  }

  /** A counter's share stays, and that of any other kind goes. */
  end(feed: Holder): void {
    if (this.#isCounter) for (const total of this.#latest.get(feed) ?? []) this.#ofEnded.add(total);
    this.#latest.delete(feed);
  }

  /** The values of live feeds come first, and so have the first right to the room under the limit. */
  #present(): Set<ObservedValue> {
    return new Set([...[...this.#latest.values()].flat(), ...this.#ofEnded]);
  }

  /** Forgets up to `count` of the totals that no feed observes, beginning with those that have been absent longest. */
  #forgetAbsent(count: number): void {
    if (count <= 0) return;
    const present = this.#present();
    const absent = [...this.#totals].filter(([, total]) => !present.has(total));
    for (const [key] of absent.slice(0, count)) this.#totals.delete(key);
  }

  #grow(changes: readonly ObservedValue[]): Total[] {
    const { capacity } = this.#observer.rules;
    this.#forgetAbsent(this.#totals.size + changes.length - 2 * capacity);
    return changes.map(([given, change]) => {
      const fits = this.#totals.size < 2 * capacity || this.#totals.has(keyOf(given));
      const attributes = fits ? given : OVERFLOW_SET;
      const key = keyOf(attributes);
      const total = this.#totals.get(key) ?? [attributes, 0];
      this.#totals.delete(key);
      this.#totals.set(key, total);
      total[1] += change;
      return total;
    });
  }
}
