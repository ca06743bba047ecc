import type { AttributeSet } from '@hotmeter/sdk';
import { formatLabels, type Label, toLabels } from './labels.js';
import type { LabelNamer } from './names.js';
import { encode, type Encoded } from './text-buffer.js';

/** One label as the text formats have it. Within a scrape, equal labels are one object. */
export interface Piece {
  readonly text: string;
  /** With a comma before it. */
  readonly encoded: Encoded;
  readonly hash: number;
}

/** Where one of a series' labels comes from: its scope, or its value for a key. */
type Origin =
  | { readonly key: undefined; readonly piece: Piece }
  | { readonly key: string; readonly pieces: Map<unknown, Piece | null> };

/** A well-mixed number for each count, so that different sums of them seldom agree. */
function scatter(count: number): number {
  const mixed = Math.imul(count + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 2;
}

export function hashOf(labels: readonly Piece[]): number {
  let sum = 0;
  for (const { hash } of labels) sum = (sum + hash) & 0x3fffffff;
  return sum;
}

export const areSame = (a: readonly Piece[], b: readonly Piece[]) =>
  a.length === b.length && a.every((piece, i) => piece === b[i]);

export const textOf = (labels: readonly Piece[]) => labels.map(({ text }) => text).join();

/**
 * Makes the labels of one scope's series, during one scrape. Series share their keys and most of their values, so
 * each label is written once, and nothing is kept for a series between scrapes (benchmark: "when scraped").
 */
export class SeriesLabels {
  readonly scope: AttributeSet;
  readonly labelNameOf: LabelNamer;
  /** By text, for all scopes. */
  readonly #pieces: Map<string, Piece>;
  /** By key and value. A value that gives no label has `null`. */
  readonly #byKey = new Map<string, Map<unknown, Piece | null>>();
  /** The last series' keys, and its labels in their order. Those are undefined if two keys get one name. */
  #keys: readonly string[] = [];
  readonly #plans = new Map<string, readonly Origin[] | undefined>();
  #origins: readonly Origin[] | undefined;

  constructor(scope: AttributeSet, labelNameOf: LabelNamer, pieces: Map<string, Piece>) {
    this.labelNameOf = labelNameOf;
    this.scope = scope;
    this.#pieces = pieces;
    this.#origins = this.#plan([]);
  }

  of(attributes: AttributeSet): Piece[] {
    const keys = Object.keys(attributes);
    if (keys.length !== this.#keys.length || keys.some((key, i) => key !== this.#keys[i])) {
      this.#keys = keys;
      const shape = JSON.stringify(keys);
      if (!this.#plans.has(shape)) this.#plans.set(shape, this.#plan(keys));
      this.#origins = this.#plans.get(shape);
    }
    if (!this.#origins)
      return toLabels(this.labelNameOf, attributes, this.scope).map((label) => this.#piece(label));
    const labels = this.#origins.map((origin) =>
      origin.key === undefined
        ? origin.piece
        : this.#pieceOfValue(origin.key, origin.pieces, attributes[origin.key]),
    );
    return (labels.includes(null) ? labels.filter(Boolean) : labels) as Piece[];
  }

  #plan(keys: readonly string[]): Origin[] | undefined {
    const origins = new Map<string, Origin>();
    for (const label of toLabels(this.labelNameOf, this.scope))
      origins.set(label[0], { key: undefined, piece: this.#piece(label) });
    for (const key of keys) {
      const name = this.labelNameOf(key);
      if (origins.has(name)) return undefined;
      if (!this.#byKey.has(key)) this.#byKey.set(key, new Map());
      origins.set(name, { key, pieces: this.#byKey.get(key)! });
    }
    return [...origins.keys()].sort().map((name) => origins.get(name)!);
  }

  #pieceOfValue(key: string, pieces: Map<unknown, Piece | null>, value: AttributeSet[string]): Piece | null {
    const known = pieces.get(value);
    if (known !== undefined) return known;
    const [label] = toLabels(this.labelNameOf, { [key]: value });
    const piece = label ? this.#piece(label) : null;
    pieces.set(value, piece);
    return piece;
  }

  #piece(label: Label): Piece {
    const text = formatLabels([label]);
    if (!this.#pieces.has(text))
      this.#pieces.set(text, { text, encoded: encode(`,${text}`), hash: scatter(this.#pieces.size) });
    return this.#pieces.get(text)!;
  }
}
