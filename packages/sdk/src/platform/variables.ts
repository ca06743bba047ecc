import { attempt } from '@hotmeter/api/internal';
import { splitList, unquote } from '../config/lists.js';
import { type Rule, string } from '../config/rules.js';
import { show, warn } from '../diagnostics.js';

let replacement: Readonly<Record<string, string>> | undefined;

/** What a variable held when it was last looked up. */
export interface Lookup {
  /** Empty if it was unset. */
  readonly text: string;
  /** False if it was unset or bad. */
  readonly isUsed: boolean;
}

/** On `globalThis`, since a loader such as tsx gives an exporter that is required its own copy of this package. */
const LOOKUPS = /* @__PURE__ */ Symbol.for('hotmeter.variable-lookups');
const shared = globalThis as { [LOOKUPS]?: Map<string, Lookup> };

/** A frozen `globalThis` keeps none. */
const lookups = () => attempt(() => (shared[LOOKUPS] ??= new Map())) ?? new Map<string, Lookup>();

/** The variables that the settings depend on, by name. `@hotmeter/node` tells from them what was set too late. */
export const variableLookups = (): ReadonlyMap<string, Lookup> => lookups();
export const forgetVariableLookups = (): void => lookups().clear();

/** For code that reads or judges a variable in a way of its own. */
export function noteVariableLookup(name: string, isGood = true): void {
  const text = variableText(name);
  lookups().set(name, { text, isUsed: isGood && text !== '' });
}

/** A variable's text without space or quotes around it. Not every runtime has a process, and Deno may refuse. */
export function variableText(name: string, from?: Readonly<Record<string, string>>): string {
  return attempt(() => unquote((from ?? process.env)[name] ?? '').trim()) ?? '';
}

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
  const text = variableText(name, replaced);
  const parsed = text ? rule.parse(text, true) : undefined;
  if (!replaced && /^(OTEL|HOTMETER)_/.test(name))
    lookups().set(name, { text, isUsed: parsed !== undefined });
  if (text && parsed === undefined) {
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
