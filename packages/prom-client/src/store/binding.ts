import { type LabelTable, NO_SLOT } from '@hotmeter/sdk/internal';
import { checkCount, type Labels, labelsFromValues, NO_LABELS } from './labels.js';
import type { Store } from './store.js';

/** The labels in the arguments of `labels()` or `remove()`: one object, or a value for each name. */
export function labelsOf({ name, table }: Store, args: readonly unknown[]): Labels {
  if (typeof args[0] === 'object') return (args[0] as Labels | null) ?? NO_LABELS;
  checkCount(name, table.names, args);
  return labelsFromValues(table.names, args);
}

/**
 * What a child knows of its series. An object of labels is read at the child's first measurement and not before,
 * since callers fill it in after `labels()`.
 */
export class Binding {
  private known: number;
  private generation: number;
  private readonly table: LabelTable;
  private readonly store: Store;
  private readonly args: readonly unknown[];

  constructor(store: Store, args: readonly unknown[]) {
    const { table } = store;
    const areValues = typeof args[0] !== 'object';
    if (areValues && args.length !== table.names.length) checkCount(store.name, table.names, args);
    this.known = areValues ? table.findByValues(args) : NO_SLOT;
    this.generation = table.generation;
    this.table = table;
    this.store = store;
    this.args = args;
  }

  /** For the hit path. It is `NO_SLOT` if the slot is not known, or may have gone to another series. */
  get slot(): number {
    return this.generation === this.table.generation ? this.known : NO_SLOT;
  }

  get labels(): Labels {
    return labelsOf(this.store, this.args);
  }

  /** Throws if the labels were given as an object, and one of them is not declared. */
  check(): void {
    const labels = this.args[0];
    if (typeof labels === 'object') this.store.check(labels, this.table.find(labels));
  }

  /** Takes the slot that a measurement went to, and returns it. */
  remember(slot: number): number {
    this.known = slot;
    this.generation = this.table.generation;
    return slot;
  }
}
