import { platform } from '#platform';
import { type Rule, string } from './rules.js';

export { splitList } from './lists.js';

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
  return platform.variables?.read(name, rule, name.startsWith('OTEL_') ? replacement : undefined);
}

/** `key=value,key=value`, percent-encoded. These may hold credentials, so a bad one is never quoted. */
export const pairs: Rule<[string, string][]> & { readonly isSecret: true } = {
  expected: 'a list like key=value,key=value, with any % , = or quote inside them percent-encoded',
  isSecret: true,
  parse: (text) => platform.variables?.parsePairs(text as string),
};
