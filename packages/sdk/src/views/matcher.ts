import { matchesPattern } from '../config/patterns.js';
import type { InstrumentationScope } from '../data.js';
import type { Descriptor } from './descriptor.js';
import type { ViewOptions } from './view.js';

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
