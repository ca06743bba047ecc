import type { Piece } from './series-labels.js';

const EMPTY = -1;

function hashOf(labels: readonly Piece[]): number {
  let sum = 0;
  for (let i = 0; i < labels.length; i++) sum = (sum + labels[i]!.hash) | 0;
  return sum;
}

function areSame(a: readonly Piece[], b: readonly Piece[]): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return a.length === b.length;
}

/**
 * Finds the series of a family by their labels. It is a hash table with open addressing, which fills in a fraction
 * of the time of a `Map` (benchmark: "scrape 10,000 series").
 */
export class LabelIndex {
  readonly #labels: readonly (readonly Piece[])[];
  #places = new Int32Array(0);

  /** `labels` is the family's own list, to which the caller adds each series that is new. */
  constructor(labels: readonly (readonly Piece[])[]) {
    this.#labels = labels;
  }

  /** Makes room for `count` more series. */
  reserve(count: number): void {
    const wanted = 2 * (this.#labels.length + count);
    if (wanted < this.#places.length) return;
    this.#places = new Int32Array(2 ** (32 - Math.clz32(wanted))).fill(EMPTY);
    for (const [place, labels] of this.#labels.entries()) this.#places[this.#cellOf(labels)] = place;
  }

  /** The place of the series with these labels. A new series gets the next place of the list. */
  placeOf(labels: readonly Piece[]): number {
    const cell = this.#cellOf(labels);
    if (this.#places[cell] === EMPTY) this.#places[cell] = this.#labels.length;
    return this.#places[cell]!;
  }

  #cellOf(labels: readonly Piece[]): number {
    const places = this.#places;
    const mask = places.length - 1;
    let cell = hashOf(labels) & mask;
    while (places[cell] !== EMPTY && !areSame(this.#labels[places[cell]!]!, labels)) cell = (cell + 1) & mask;
    return cell;
  }
}
