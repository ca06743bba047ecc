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
type Origin = { readonly key: undefined; readonly piece: Piece } | KeyOrigin;

interface KeyOrigin {
  readonly key: string;
  /** By value. A value that gives no label has `null`. */
  readonly pieces: Map<unknown, Piece | null>;
  /** The previous series' value and label. Neighbours often share them. */
  lastValue: unknown;
  lastPiece: Piece | null;
}

function hasKeys(attributes: AttributeSet, keys: readonly string[]): boolean {
  let count = 0;
  for (const key in attributes) if (key !== keys[count++]) return false;
  return count === keys.length;
}

/** A well-mixed number for each count, so that different sums of them seldom agree. */
function scatter(count: number): number {
  const mixed = Math.imul(count + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 2;
}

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
  /** By key and value. */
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

  /** Plain loops, since this runs for every series of every scrape (benchmark: "scrape 10,000 series"). */
  of(attributes: AttributeSet): Piece[] {
    if (!hasKeys(attributes, this.#keys)) this.#usePlanFor(Object.keys(attributes));
    const origins = this.#origins;
    if (!origins)
      return toLabels(this.labelNameOf, attributes, this.scope).map((label) => this.#piece(label));
    // oxlint-disable-next-line unicorn/no-new-array -- sized once; pushing makes room for 17
    const labels = new Array<Piece>(origins.length);
    let count = 0;
    for (const origin of origins) {
      const piece =
        origin.key === undefined ? origin.piece : this.#pieceOfValue(origin, attributes[origin.key]);
      if (piece) labels[count++] = piece;
    }
    if (count < labels.length) labels.length = count;
    return labels;
  }

  #usePlanFor(keys: readonly string[]): void {
    const shape = JSON.stringify(keys);
    if (!this.#plans.has(shape)) this.#plans.set(shape, this.#plan(keys));
    this.#keys = keys;
    this.#origins = this.#plans.get(shape);
  }

  #plan(keys: readonly string[]): Origin[] | undefined {
    const origins = new Map<string, Origin>();
    for (const label of toLabels(this.labelNameOf, this.scope))
      origins.set(label[0], { key: undefined, piece: this.#piece(label) });
    for (const key of keys) {
      const name = this.labelNameOf(key);
      if (origins.has(name)) return undefined;
      if (!this.#byKey.has(key)) this.#byKey.set(key, new Map());
      origins.set(name, { key, pieces: this.#byKey.get(key)!, lastValue: undefined, lastPiece: null });
    }
    return [...origins.keys()].sort().map((name) => origins.get(name)!);
  }

  #pieceOfValue(origin: KeyOrigin, value: AttributeSet[string]): Piece | null {
    if (value === origin.lastValue) return origin.lastPiece;
    let piece = origin.pieces.get(value);
    if (piece === undefined) {
      const [label] = toLabels(this.labelNameOf, { [origin.key]: value });
      piece = label ? this.#piece(label) : null;
      origin.pieces.set(value, piece);
    }
    origin.lastValue = value;
    origin.lastPiece = piece;
    return piece;
  }

  #piece(label: Label): Piece {
    const text = formatLabels([label]);
    if (!this.#pieces.has(text))
      this.#pieces.set(text, { text, encoded: encode(`,${text}`), hash: scatter(this.#pieces.size) });
    return this.#pieces.get(text)!;
  }
}
