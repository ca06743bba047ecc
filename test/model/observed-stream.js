// The model of an observable instrument's stream, as one reader sees it.
import { sum } from './aggregations.js';
import { seriesOf } from './views.js';
import { EMPTY, isMonotonic, OVERFLOW } from './vocabulary.js';

/** How much a counter has grown. One that fell was reset. */
export const growth = (before, now) => (now < before ? now : now - before);

export class ObservedStream {
  #baselines = new Map();
  #previous = new Map();
  #hasUnknownBaseline = false;

  constructor(settings) {
    this.settings = settings;
  }

  /**
   * Takes one `{ key, instrument, set, own, fromWorkers }` for each observed set of each instrument, in order.
   * `own` is the parent's value, if it has one, and `fromWorkers` is a list.
   */
  collect(observations) {
    const groups = new Map();
    for (const observation of observations) {
      let id = seriesOf(this.settings, observation.set);
      const places = [...groups.keys()].filter((other) => other !== EMPTY && other !== OVERFLOW).length;
      if (id !== EMPTY && !groups.has(id) && places >= this.settings.limit) id = OVERFLOW;
      groups.set(id, [...(groups.get(id) ?? []), observation]);
    }

    const isOrdered = observations.every(({ fromWorkers }) => fromWorkers.length === 0);
    const points = new Map([...groups].map(([id, group]) => [id, this.#pointOf(id, group, isOrdered)]));
    this.#previous = points;
    let known = { points: true };
    if (this.#hasUnknownBaseline) known = { size: true };
    else if (!isOrdered && groups.has(OVERFLOW)) known = { size: true, total: true };
    if (!known.points) this.#previous = new Map();
    return { settings: this.settings, points, known };
  }

  #pointOf(id, group, isOrdered) {
    const { aggregation, temporality, type } = this.settings;
    if (aggregation.type === 'last-value')
      return { oneOf: (isOrdered ? group.slice(-1) : group).flatMap((it) => this.#possibleValues(it)) };
    if (group.some((it) => this.#possibleValues(it).length > 1)) this.#hasUnknownBaseline = true;
    if (temporality === 'delta') return { numbers: { value: sum(group.map((it) => this.#change(it))) } };

    const value = sum(group.map((it) => this.#possibleValues(it)[0]));
    const before = this.#previous.get(id);
    // After a gap, a series may or may not keep its start.
    const continues = before && !(isMonotonic(type) && value < before.numbers.value);
    return { numbers: { value }, life: continues ? before.life : { mayContinue: true } };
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
