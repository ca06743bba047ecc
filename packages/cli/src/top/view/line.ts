import { head, spaces, widthOf } from '../../layout/width.js';

/** The codes of the terminal's own palette, which suits a light background as well as a dark one. */
const STYLES = { bold: 1, dim: 2, inverse: 7, red: 31, green: 32, yellow: 33, magenta: 35, cyan: 36 };

export type Style = keyof typeof STYLES;

/** Its text has been through `printable` if it came from outside. */
export interface Piece {
  readonly text: string;
  readonly style?: Style | undefined;
}

export type Line = readonly Piece[];

export const piece = (text: string, style?: Style): Piece => ({ text, style });

export const lineWidth = (line: Line): number => line.reduce((sum, { text }) => sum + widthOf(text), 0);

/** Cuts or pads a line to exactly `width` columns. */
export function fit(line: Line, width: number): Line {
  let room = width;
  const pieces = line.map(({ text, style }) => {
    const fitting = head(text, room);
    room -= widthOf(fitting);
    return piece(fitting, style);
  });
  return [...pieces, piece(spaces(room))];
}

/** `left` and `right` at the two ends of a line. If there is no room for both, `left` is cut. */
export function spread(left: Line, right: Line, width: number): Line {
  return [...fit(left, width - lineWidth(right) - 1), piece(' '), ...right];
}

export function toText(line: Line, hasColors: boolean): string {
  const paint = ({ text, style }: Piece) =>
    hasColors && style && text ? `\x1b[${STYLES[style]}m${text}\x1b[m` : text;
  return line.map(paint).join('').trimEnd();
}
