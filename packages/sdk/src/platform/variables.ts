import { attempt } from '@hotmeter/api/internal';
import { splitList, unquote } from '../config/lists.js';
import { type Rule, string } from '../config/rules.js';
import { show, warn } from '../diagnostics.js';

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
  // Not every runtime has a process, and Deno throws without --allow-env.
  const text = attempt(() => unquote((replaced ?? process.env)[name] ?? '').trim());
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
