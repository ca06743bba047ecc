// Text by the columns that it takes in a terminal, where a character may take none, one or two.
import stringWidth from 'string-width';

/** ASCII and the signs that the views draw with, each of which takes one column. */
const NARROW = /^[ -~µ·–…›←-↓≤─▁-█▸▾]*$/;
const graphemes = new Intl.Segmenter();

export function widthOf(text: string): number {
  return NARROW.test(text) ? text.length : stringWidth(text);
}

export const padEnd = (text: string, width: number): string => text + spaces(width - widthOf(text));
export const padStart = (text: string, width: number): string => spaces(width - widthOf(text)) + text;
export const spaces = (count: number): string => ' '.repeat(Math.max(0, count));

/** The longest start of `text` that fits. */
export function head(text: string, width: number): string {
  if (NARROW.test(text)) return text.slice(0, Math.max(0, width));
  return fitting(split(text.slice(0, lengthLimit(width))), width).join('');
}

function tail(text: string, width: number): string {
  if (width <= 0) return '';
  return fitting(split(text.slice(-lengthLimit(width))).reverse(), width)
    .reverse()
    .join('');
}

/** Cuts the end off a text that is too wide. */
export function cut(text: string, width: number): string {
  return head(text, width) === text ? text : `${head(text, width - 1)}…`;
}

/** Cuts the middle out of a text that is too wide, since names often differ only at their ends. */
export function shorten(text: string, width: number): string {
  if (head(text, width) === text) return text;
  if (width <= 0) return '';
  const start = head(text, Math.ceil((width - 1) / 2));
  return `${start}…${tail(text, width - 1 - widthOf(start))}`;
}

/** Breaks `text` into lines that fit, after a space if one is near the end. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let rest = text;
  do {
    const most = head(rest, width) || rest.slice(0, 2);
    const space = most === rest ? -1 : most.lastIndexOf(' ');
    const line = space > most.length / 2 ? most.slice(0, space + 1) : most;
    lines.push(line);
    rest = rest.slice(line.length);
  } while (rest !== '');
  return lines;
}

/** Splitting is slow, so no more of a long text is split than could fit, at 16 code units to a column. */
const lengthLimit = (width: number): number => 16 * Math.max(0, width);

function split(text: string): string[] {
  return NARROW.test(text) ? text.split('') : Array.from(graphemes.segment(text), ({ segment }) => segment);
}

function fitting(characters: string[], width: number): string[] {
  let used = 0;
  const end = characters.findIndex((character) => (used += widthOf(character)) > width);
  return end === -1 ? characters : characters.slice(0, end);
}
