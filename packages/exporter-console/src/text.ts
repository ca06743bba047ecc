import type { AttributeSet } from '@hotmeter/sdk';
import { toText } from '@hotmeter/sdk/exporter';

/** Controls, line separators and the marks that reverse the direction of text. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu;

/** Makes users' text harmless to a terminal. Inside a JSON string, the result is still valid JSON. */
export function escapeControls(text: string): string {
  return text.replace(UNSAFE, (char) => {
    const short = JSON.stringify(char).slice(1, -1);
    return short === char ? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}` : short;
  });
}

/** Inside an array, every kind of value is written as JSON. */
function toJson(value: AttributeSet[string]): string {
  return toText([value ?? null]).slice(1, -1);
}

/** Strings are quoted unless they are plain words, so that `'1'` and `1` look different. */
export function formatAttributes(attributes: AttributeSet): string {
  const word = (value: AttributeSet[string]) =>
    typeof value === 'string' && /^(?!(true|false|null)$)[\p{L}/_][\p{L}\d_./:@-]*$/u.test(value)
      ? value
      : toJson(value);
  return Object.entries(attributes)
    .map(([key, value]) => `${word(key)}=${word(value)}`)
    .join(' ');
}

/** Whole numbers in full, and others to six digits without losing any before the point. */
export function formatNumber(value: number): string {
  if (Math.abs(value) >= 1e21 || (value !== 0 && Math.abs(value) < 1e-6))
    return String(Number(value.toPrecision(6)));
  return value.toLocaleString(
    'en-US',
    Math.abs(value) >= 1000 ? { maximumFractionDigits: 2 } : { maximumSignificantDigits: 6 },
  );
}
