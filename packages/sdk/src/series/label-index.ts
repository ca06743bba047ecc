import type { Entry, Unchecked } from '../attributes/entries.js';
import { AttributeIndex } from './attribute-index.js';
import { SHARED } from './guesses.js';
import { Column } from './index-column.js';
import { NO_SLOT } from './series-table.js';

/** Values whose text cannot change. */
const isPlain = (value: unknown) =>
  value === null || (typeof value !== 'object' && typeof value !== 'function');

/** An index for one `LabelTable`. It also finds a set by its values alone, given in the order of the names. */
export class LabelIndex extends AttributeIndex {
  /** For a name that is listed twice, the last value counts. */
  private readonly inOrder: readonly (Column | undefined)[];

  constructor(names: readonly string[]) {
    super([], undefined);
    for (const name of names) this.columns.set(name, new Column(name, false));
    this.inOrder = names.map((name, i) =>
      names.lastIndexOf(name) === i ? this.columns.get(name) : undefined,
    );
  }

  /** An inherited label counts, and an undeclared one is an error even without a value. The table sees to both. */
  protected override maySkip(key: string, isOwn: boolean): boolean {
    return isOwn && this.columns.has(key);
  }

  /** The slot of the set with these values, or `NO_SLOT` (benchmark: "drop-in: labels"). */
  slotOfValues(values: readonly unknown[]): number {
    const { inOrder, rows } = this;
    let low = 0;
    let high = 0;
    for (let i = 0; i < inOrder.length; i++) {
      const column = inOrder[i];
      const value = values[i];
      if (value === undefined || column === undefined) continue;
      let ordinal = 0;
      if (column.guesses !== undefined && typeof value === 'string') {
        const guess = column.guesses.ofText(value) & ~SHARED;
        const guessed = column.values[guess];
        if (typeof guessed === 'string' && guessed === value) ordinal = guess;
      }
      if (ordinal === 0) ordinal = column.find(value);
      if (ordinal === 0) return NO_SLOT;
      low |= column.codes[ordinal << 1]!;
      high |= column.codes[(ordinal << 1) | 1]!;
    }
    return rows.slots[rows.find(low, high)]!;
  }

  /** Notes the slot of labels as the caller spelt them, so `200` and `'200'` are two rows with one slot. */
  remember(given: Unchecked, asText: readonly Entry[], slot: number): void {
    const entries = asText.map((entry) => ({ ...entry, value: given[entry.key] as Entry['value'] }));
    if (entries.every(({ value }) => isPlain(value))) this.add(entries, [slot]);
  }
}
