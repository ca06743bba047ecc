import type { InstrumentationScope } from '../data.js';
import type { Descriptor } from './descriptor.js';
import type { ViewOptions } from './view.js';

/** Backtracks only to the last star, so no pattern takes more than quadratic time. */
function matchesPattern(pattern: string, name: string): boolean {
  let inPattern = 0;
  let inName = 0;
  let afterStar = -1;
  let starEnd = 0;
  while (inName < name.length) {
    if (pattern[inPattern] === '*') {
      afterStar = ++inPattern;
      starEnd = inName;
    } else if (pattern[inPattern] === '?' || pattern[inPattern] === name[inName]) {
      inPattern++;
      inName++;
    } else if (afterStar >= 0) {
      inPattern = afterStar;
      inName = ++starEnd;
    } else {
      return false;
    }
  }
  return /^\**$/.test(pattern.slice(inPattern));
}

function selects(view: ViewOptions, { name, type, unit }: Descriptor, scope: InstrumentationScope): boolean {
  return (
    matchesPattern((view.instrumentName ?? '*').toLowerCase(), name.toLowerCase()) &&
    (view.instrumentType ?? type) === type &&
    (view.instrumentUnit ?? unit) === unit &&
    (view.meterName ?? scope.name) === scope.name &&
    (view.meterVersion ?? scope.version) === scope.version &&
    (view.meterSchemaUrl ?? scope.schemaUrl) === scope.schemaUrl
  );
}

/**
 * Finds the views that select an instrument without trying them all. Each view is filed under the longest piece
 * of text that such an instrument must have, in its name or as one of its other properties.
 */
export class ViewMatcher {
  readonly #views: readonly ViewOptions[];
  /** Positions in `#views`. */
  readonly #filed = new Map<string, number[]>();
  readonly #lengths = new Set<number>();

  constructor(views: readonly ViewOptions[]) {
    this.#views = views;
    if (IN_BROWSER) return;
    for (const [position, view] of views.entries()) {
      const pieces = (view.instrumentName ?? '').toLowerCase().split(/[*?]/);
      const piece = pieces.reduce((longest, other) => (other.length > longest.length ? other : longest));
      const key =
        piece || view.meterName || view.instrumentUnit || view.meterVersion || view.meterSchemaUrl || '';
      if (piece) this.#lengths.add(piece.length);
      if (!this.#filed.has(key)) this.#filed.set(key, []);
      this.#filed.get(key)!.push(position);
    }
  }

  /** In the order that they were given in. */
  match(descriptor: Descriptor, scope: InstrumentationScope): ViewOptions[] {
    if (IN_BROWSER) return this.#views.filter((view) => selects(view, descriptor, scope));
    const name = descriptor.name.toLowerCase();
    const keys = new Set(['', scope.name, descriptor.unit, scope.version, scope.schemaUrl ?? '']);
    for (const length of this.#lengths)
      for (let at = 0; at + length <= name.length; at++) keys.add(name.slice(at, at + length));
    return [...keys]
      .flatMap((key) => this.#filed.get(key) ?? [])
      .sort((a, b) => a - b)
      .map((position) => this.#views[position]!)
      .filter((view) => selects(view, descriptor, scope));
  }
}
