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

/** The text with which the name of every instrument that a view selects must start. */
const prefixOf = (view: ViewOptions) => (view.instrumentName ?? '').toLowerCase().split(/[*?]/, 1)[0]!;

/** Finds the views that select an instrument. */
export class ViewMatcher {
  readonly #views: readonly ViewOptions[];
  /** Positions in `#views`, so that not all are tried (benchmark: "instruments, under a view for each ten"). */
  readonly #byPrefix = new Map<string, number[]>();
  readonly #prefixLengths = new Set<number>();

  constructor(views: readonly ViewOptions[]) {
    this.#views = views;
    for (const [position, prefix] of views.map(prefixOf).entries()) {
      if (!this.#byPrefix.has(prefix)) this.#byPrefix.set(prefix, []);
      this.#byPrefix.get(prefix)!.push(position);
      this.#prefixLengths.add(prefix.length);
    }
  }

  /** In the order that they were given in. */
  match(descriptor: Descriptor, scope: InstrumentationScope): ViewOptions[] {
    const name = descriptor.name.toLowerCase();
    return [...this.#prefixLengths]
      .filter((length) => length <= name.length)
      .flatMap((length) => this.#byPrefix.get(name.slice(0, length)) ?? [])
      .sort((a, b) => a - b)
      .map((position) => this.#views[position]!)
      .filter((view) => selects(view, descriptor, scope));
  }
}
