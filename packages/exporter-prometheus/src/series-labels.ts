import type { AttributeSet } from '@hotmeter/sdk';
import { formatLabels, toLabels } from './labels.js';
import { labelNameOf } from './names.js';

/** One label as text. */
interface Piece {
  readonly text: string;
  readonly hash: number;
}

/** An attribute's key with the labels of its values so far, or else one of the scope's labels. */
type Part =
  | { readonly key: string; readonly pieces: Map<unknown, Piece> }
  | { readonly key?: undefined; readonly piece: Piece };

/** A well-mixed number for each count, so that different sums of them seldom agree. */
function scatter(count: number): number {
  const mixed = Math.imul(count + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 2;
}

const NO_LABEL: Piece = { text: '', hash: 0 };

/**
 * Writes the labels of one scope's series, during one scrape. Series share their keys and most of their values, so
 * each label is written once, and nothing is kept for a series between scrapes (benchmark: "when scraped").
 */
export class SeriesLabels {
  readonly scope: AttributeSet;
  /** That of the last series. Equal labels have equal hashes, whichever scope or keys they came from. */
  hash = 0;
  /** By text, for all scopes. */
  readonly #pieces: Map<string, Piece>;
  readonly #byKey = new Map<string, Map<unknown, Piece>>();
  /** The last series' keys, and its labels in their order. That is undefined if two keys get one name. */
  #keys: readonly string[] = [];
  #parts: readonly Part[] | undefined;

  constructor(scope: AttributeSet, pieces: Map<string, Piece>) {
    this.scope = scope;
    this.#pieces = pieces;
    this.#parts = this.#plan([]);
  }

  /** What stands between the series' braces. */
  of(attributes: AttributeSet): string {
    const keys = Object.keys(attributes);
    if (keys.length !== this.#keys.length || keys.some((key, i) => key !== this.#keys[i])) {
      this.#keys = keys;
      this.#parts = this.#plan(keys);
    }
    const parts = this.#parts ?? this.#fixedParts(toLabels(attributes, this.scope));
    let labels = '';
    let hash = 0;
    for (const part of parts) {
      const piece =
        part.key === undefined ? part.piece : this.#pieceOfValue(part.key, part.pieces, attributes[part.key]);
      labels = labels && piece.text ? `${labels},${piece.text}` : labels || piece.text;
      hash = (hash + piece.hash) & 0x3fffffff;
    }
    this.hash = hash;
    return labels;
  }

  #plan(keys: readonly string[]): Part[] | undefined {
    const parts = new Map<string, Part>();
    for (const label of toLabels(this.scope))
      parts.set(label[0], { piece: this.#piece(formatLabels([label])) });
    for (const key of keys) {
      if (parts.has(labelNameOf(key))) return undefined;
      if (!this.#byKey.has(key)) this.#byKey.set(key, new Map());
      parts.set(labelNameOf(key), { key, pieces: this.#byKey.get(key)! });
    }
    return [...parts.keys()].sort().map((name) => parts.get(name)!);
  }

  #fixedParts(labels: ReturnType<typeof toLabels>): Part[] {
    return labels.map((label) => ({ piece: this.#piece(formatLabels([label])) }));
  }

  #pieceOfValue(key: string, pieces: Map<unknown, Piece>, value: AttributeSet[string]): Piece {
    const known = pieces.get(value);
    if (known) return known;
    const piece = this.#piece(formatLabels(toLabels({ [key]: value })));
    pieces.set(value, piece);
    return piece;
  }

  #piece(text: string): Piece {
    if (!text) return NO_LABEL;
    if (!this.#pieces.has(text)) this.#pieces.set(text, { text, hash: scatter(this.#pieces.size) });
    return this.#pieces.get(text)!;
  }
}
