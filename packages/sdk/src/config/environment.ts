import { attempt } from '@hotmeter/api/internal';
import { platform } from '#platform';
import { show, warn } from '../diagnostics.js';
import { type Rule, string } from './rules.js';

let replacement: Readonly<Record<string, string>> | undefined;

/** While `work` runs, `variables` are the only `OTEL_*` variables. A configuration file must hide the others. */
export function withVariables<T>(variables: Readonly<Record<string, string>>, work: () => T): T {
  const outer = replacement;
  replacement = variables;
  try {
    return work();
  } finally {
    replacement = outer;
  }
}

/**
 * Reads a variable as people type it. Space around it, and the quotes that some env files leave on it,
 * do not count; empty is unset. A bad value is reported by name and is then unset too.
 */
export function readVariable(name: string): string | undefined;
export function readVariable<T>(name: string, rule: Rule<T>): T | undefined;
export function readVariable(name: string, rule: Rule<unknown> = string): unknown {
  const replaced = name.startsWith('OTEL_') ? replacement : undefined;
  const text = attempt(() => unquote((replaced ?? platform.environment())?.[name] ?? '').trim());
  if (!text) return undefined;
  const parsed = rule.parse(text, true);
  if (parsed === undefined) {
    const given = rule === pairs ? '' : `, not ${show(text)}`;
    warn('invalid-option', `${name} must be ${rule.expected}${given}. It is ignored.`);
  }
  return parsed;
}

/** Takes off space, and then one pair of quotes, unless they belong to different items. */
const unquote = (text: string) => text.trim().replace(/^"([^"]*)"$|^'([^']*)'$/, '$1$2');

/** An item reaches to the next comma, but for those inside a quoted value. */
const ITEM = /[^,=]*=\s*("[^"]*"|'[^']*')\s*(?=,|$)|\s*("[^"]*"|'[^']*')\s*(?=,|$)|[^,]+/g;

/** The items of a comma-separated list, without their quotes, and less the empty ones. */
export function splitList(text: string): string[] {
  return (text.match(ITEM) ?? []).map((item) => unquote(item).trim()).filter(Boolean);
}

/** It throws for a bad percent-encoding, or a quote that is not closed. */
function decode(part: string): string {
  const text = unquote(part);
  if (text === part.trim() && /^["']/.test(text)) throw new SyntaxError();
  return decodeURIComponent(text);
}

/** `key=value,key=value`, percent-encoded. These may hold credentials, so a bad one is never quoted. */
export const pairs: Rule<[string, string][]> = {
  expected: 'a list like key=value,key=value, with any % , = or quote inside them percent-encoded',
  parse(text) {
    const items = splitList(text as string).map((item) => {
      const at = item.indexOf('=');
      return at > 0
        ? attempt((): [string, string] => [decode(item.slice(0, at)), decode(item.slice(at + 1))])
        : undefined;
    });
    return items.every((item) => item !== undefined) ? items : undefined;
  },
};
