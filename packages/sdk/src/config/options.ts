import { attempt } from '@hotmeter/api/internal';
import { show, warn } from '../diagnostics.js';
import { object, type Rule } from './rules.js';

export type Parsed<Rules> = { [K in keyof Rules]: (Rules[K] extends Rule<infer T> ? T : never) | undefined };

/** The clean form of one option. It is `undefined` if the option is absent, or is bad and was reported. */
export function readOption<T>(name: string, value: unknown, rule: Rule<T>): T | undefined {
  if (value == null) return undefined;
  const parsed = attempt(() => rule.parse(value, false));
  if (parsed === undefined)
    warn('invalid-option', `${name} must be ${rule.expected}, not ${show(value)}. It is ignored.`);
  return parsed;
}

/** Reads an options object by a table of rules, and reports names that the table lacks. */
export function readOptions<Rules extends Record<string, Rule<unknown>>>(
  owner: string,
  input: unknown,
  rules: Rules,
): Parsed<Rules> {
  const options = readOption(`${owner}: the options`, input, object<Record<string, unknown>>()) ?? {};
  for (const name of attempt(() => Object.keys(options)) ?? []) {
    if (!Object.hasOwn(rules, name))
      warn('invalid-option', `${owner}: there is no option ${show(name)}. It is ignored.`);
  }
  return readKnownOptions(owner, options, rules);
}

/** The same, for an object whose other names are someone else's. */
export function readKnownOptions<Rules extends Record<string, Rule<unknown>>>(
  owner: string,
  options: object | undefined,
  rules: Rules,
): Parsed<Rules> {
  const parsed: Record<string, unknown> = {};
  for (const [name, rule] of Object.entries(rules)) {
    const value = attempt(() => (options as Record<string, unknown>)[name]);
    parsed[name] = readOption(`${owner}: ${name}`, value, rule);
  }
  return parsed as Parsed<Rules>;
}

/** The good items of a list option. One bad item loses no other. */
export function readItems<T>(name: string, items: readonly unknown[] | undefined, rule: Rule<T>): T[] {
  return (items ?? []).flatMap((item, i) => readOption(`${name}[${i}]`, item ?? false, rule) ?? []);
}
