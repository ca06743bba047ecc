import type { Overview } from '../figures/overview.js';
import type { Span } from '../history/history.js';
import { type Line, piece } from './line.js';
import { type Choices, DEFAULT_CHOICES, type Item, listItems } from './list.js';
import { headingLine, itemLine, type Table } from './table.js';

/** The tables as one list that scrolls, with a selected row. The list is sorted once for each page and choice. */
export class Browser {
  #choices = DEFAULT_CHOICES;
  #source: { overview: Overview; span: Span } | undefined;
  #items: Item[] = [];
  #selected = 0;
  #first = 0;
  /** Until the user moves it, the selection stays at the top. After that, it follows its row. */
  #followsRow = false;

  get choices(): Choices {
    return this.#choices;
  }

  get selected(): Item | undefined {
    return this.#items[this.#selected];
  }

  get position(): { index: number; count: number } {
    return { index: this.#selected, count: this.#items.length };
  }

  show(overview: Overview, span: Span): void {
    this.#source = { overview, span };
    this.#relist();
  }

  /** Changes the order or the filter, and goes back to the top. */
  choose(changes: Partial<Choices>): void {
    this.#choices = { ...this.#choices, ...changes };
    this.#followsRow = false;
    this.#selected = 0;
    this.#relist();
  }

  move(rows: number): void {
    this.#selected = Math.max(0, Math.min(this.#items.length - 1, this.#selected + rows));
    this.#followsRow = this.#selected > 0;
  }

  /** Opens or closes the selected row, or the row that it is a part of. */
  setOpen(isOpen?: boolean): void {
    const index = this.#items.findLastIndex((item, at) => at <= this.#selected && !item.isPart);
    const item = this.#items[index];
    if (!item?.row.parts || (isOpen && item.isOpen)) return;
    const opened = new Map(this.#choices.opened).set(item.row.id, isOpen ?? !item.isOpen);
    this.#choices = { ...this.#choices, opened };
    this.#selected = index;
    this.#followsRow = true;
    this.#relist();
  }

  /** At most `height` lines, which include the selected row and begin with a heading. */
  lines(table: Table, height: number): Line[] {
    this.#scrollToSelection(height);
    const lines: Line[] = [];
    for (let index = this.#first; index < this.#items.length; index++) {
      const item = this.#items[index]!;
      const cost = this.#linesFor(index, this.#first);
      if (lines.length + cost > height) break;
      if (cost === 3) lines.push([]);
      if (cost >= 2) lines.push([piece(' '), ...headingLine(item.section, table)]);
      const isSelected = index === this.#selected;
      lines.push([piece(isSelected ? '›' : ' ', 'bold'), ...itemLine(item, table, isSelected)]);
    }
    return lines;
  }

  /** An item takes one line, another for a heading above it, and a third to set that heading apart. */
  #linesFor(index: number, first: number): number {
    if (index === first) return 2;
    return this.#items[index]!.section === this.#items[index - 1]!.section ? 1 : 3;
  }

  #scrollToSelection(height: number): void {
    const earliestFirstFor = (last: number) => {
      let first = last;
      for (let used = 2; first > 0 && (used += this.#linesFor(first, -1)) <= height;) first--;
      return Math.max(0, first);
    };
    const latest = Math.min(this.#selected, earliestFirstFor(this.#items.length - 1));
    this.#first = Math.max(earliestFirstFor(this.#selected), Math.min(this.#first, latest));
  }

  #relist(): void {
    if (!this.#source) return;
    const id = this.selected?.row.id;
    this.#items = listItems(this.#source.overview, this.#source.span, this.#choices);
    const found = this.#followsRow ? this.#items.findIndex(({ row }) => row.id === id) : -1;
    this.#selected = found >= 0 ? found : Math.max(0, Math.min(this.#selected, this.#items.length - 1));
  }
}
