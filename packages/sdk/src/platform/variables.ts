import { attempt } from '@hotmeter/api/internal';
import { splitList, unquote } from '../config/lists.js';
import type { Rule } from '../config/rules.js';
import { show, warn } from '../diagnostics.js';

/** Reads a variable of `replacement` if there is one, or else of the process. */
export function read<T>(
  name: string,
  rule: Rule<T>,
  replacement: Readonly<Record<string, string>> | undefined,
): T | undefined {
  // Not every runtime has a process, and Deno throws without --allow-env.
  const text = attempt(() => unquote((replacement ?? process.env)[name] ?? '').trim());
  if (!text) return undefined;
  const parsed = rule.parse(text, true);
  if (parsed === undefined) {
    const given = 'isSecret' in rule ? '' : `, not ${show(text)}`;
    warn('invalid-option', `${name} must be ${rule.expected}${given}. It is ignored.`);
  }
  return parsed;
}

/** It throws for a bad percent-encoding, or a quote that is not closed. */
function decode(part: string): string {
  const text = unquote(part);
  if (text === part.trim() && /^["']/.test(text)) throw new SyntaxError();
  return decodeURIComponent(text);
}

/** Undefined unless every item is a `key=value`. */
export function parsePairs(text: string): [string, string][] | undefined {
  const items = splitList(text).map((item) => {
    const at = item.indexOf('=');
    return at > 0
      ? attempt((): [string, string] => [decode(item.slice(0, at)), decode(item.slice(at + 1))])
      : undefined;
  });
  return items.every((item) => item !== undefined) ? items : undefined;
}
