// The shapes that several sections share.
import { rules } from '@hotmeter/sdk/exporter';
import type { Setting } from './setting.js';

export interface Patterns {
  readonly include: string[] | undefined;
  readonly exclude: string[] | undefined;
}

export function readPatterns(setting: Setting): Patterns | undefined {
  if (setting.isEmpty) return undefined;
  const { included, excluded } = setting.fields(['included', 'excluded']);
  const texts = (list: Setting) => list.list()?.flatMap((item) => item.required().text() ?? []);
  return { include: texts(included), exclude: texts(excluded) };
}

/** `key=value,key=value`, as in a variable. */
export function readPairs(setting: Setting): [string, string][] {
  const text = setting.text() ?? '';
  return rules.pairs.parse(text, true) ?? setting.fault(`must be ${rules.pairs.expected}.`) ?? [];
}

/** A limit, where 0 means none. */
export function readLimit(setting: Setting): number | undefined {
  const limit = setting.as(rules.integer(0));
  return limit === 0 ? Number.MAX_SAFE_INTEGER : limit;
}

/** Without the keys that are not set, so that it can be spread over defaults. */
export function defined<T extends object>(options: T): T {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value != null)) as T;
}
