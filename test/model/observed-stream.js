// The model of an observable instrument's stream, as one reader sees it.
import { sum } from './aggregations.js';
import { seriesOf } from './views.js';
import { EMPTY, isMonotonic, OVERFLOW } from './vocabulary.js';

/** How much a counter has grown. One that fell was reset. */
export const growth = (before, now) => (now < before ? now : now - before);

function groupBy(observations, idOf) {
  const groups = new Map();
  for (const observation of observations) {
    const id = idOf(observation);
    groups.set(id, [...(groups.get(id) ?? []), observation]);
  }
  return groups;
}

export class ObservedStream {
  #baselines = new Map();
  /** For every series that was ever observed, its `life` and its last `total`. */
  #lives = new Map();
  #hasUnknownBaseline = false;

  constructor(settings) {
    this.settings = settings;
  }

  /**
   * Takes one `{ key, instrument, set, own, fromWorkers }` for each observed set of each instrument, in order.
   * `own` is the parent's value, if it has one, and `fromWorkers` is a list.
   */
  collect(observations) {
    const series = groupBy(observations, ({ set }) => seriesOf(this.settings, set));
    const overflowed = [...series.keys()].filter((id) => id !== EMPTY).slice(this.settings.limit);
    const groups = groupBy(observations, ({ set }) => {
      const id = seriesOf(this.settings, set);
      return overflowed.includes(id) ? OVERFLOW : id;
    });
    // A series lives on while it is counted under overflow.
    for (const [id, group] of new Map([...series, ...groups])) this.#advanceLife(id, group);

    const isOrdered = observations.every(({ fromWorkers }) => fromWorkers.length === 0);
    const points = new Map([...groups].map(([id, group]) => [id, this.#pointOf(id, group, isOrdered)]));
    let known = { points: true };
    if (this.#hasUnknownBaseline) known = { size: true };
    else if (!isOrdered && groups.has(OVERFLOW)) known = { size: true, total: true };
    return { settings: this.settings, points, known };
  }

  /** A life ends only when a counter falls. Gaps, the limit and other sets play no part. */
  #advanceLife(id, group) {
    const total = this.#totalOf(group);
    const before = this.#lives.get(id);
    const continues = before && !(isMonotonic(this.settings.type) && total < before.total);
    this.#lives.set(id, { life: continues ? before.life : {}, total });
  }

  #totalOf(group) {
    return sum(group.map((it) => this.#possibleValues(it)[0]));
  }

  #pointOf(id, group, isOrdered) {
    const { aggregation, temporality, type } = this.settings;
    const { life } = this.#lives.get(id);
    if (aggregation.type === 'last-value') {
      const oneOf = (isOrdered ? group.slice(-1) : group).flatMap((it) => this.#possibleValues(it));
      // Whether a counter's last value fell depends on which of these it was.
      return { oneOf, life: isMonotonic(type) ? undefined : life };
    }
    if (group.some((it) => this.#possibleValues(it).length > 1)) this.#hasUnknownBaseline = true;
    if (temporality === 'delta') return { numbers: { value: sum(group.map((it) => this.#change(it))) } };
    return { numbers: { value: this.#totalOf(group) }, life };
  }

  #possibleValues({ own, fromWorkers }) {
    const values = own === undefined ? fromWorkers : [own, ...fromWorkers];
    return this.settings.type === 'observable-gauge' ? values : [sum(values)];
  }

  #change(observation) {
    const { key, own, fromWorkers } = observation;
    if (!isMonotonic(this.settings.type)) {
      const [value] = this.#possibleValues(observation);
      return value - this.#replaceBaseline(key, value);
    }
    // A reset in the parent says nothing about the workers' share.
    const shares = Object.entries({ own, workers: fromWorkers.length > 0 ? sum(fromWorkers) : undefined });
    return sum(
      shares
        .filter(([, value]) => value !== undefined)
        .map(([whose, value]) => growth(this.#replaceBaseline(`${whose} ${key}`, value), value)),
    );
  }

  #replaceBaseline(key, value) {
    const before = this.#baselines.get(key) ?? 0;
    this.#baselines.set(key, value);
    return before;
  }
}
