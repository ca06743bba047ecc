import { passesPatterns, type Rule } from '@hotmeter/sdk/exporter';

/** Whether a resource attribute is copied to every series. */
export type KeyFilter = (key: string) => boolean;

function isPatternList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((pattern) => typeof pattern === 'string');
}

export const keyFilterRule: Rule<KeyFilter> = {
  expected: 'a RegExp, or { include, exclude } with lists of keys',
  parse(value) {
    // Not by `test`, which remembers its place in a global expression.
    if (process.getBuiltinModule('node:util').types.isRegExp(value)) return (key) => key.search(value) >= 0;
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
    const { include = ['*'], exclude = [], ...unknown } = value as Record<string, unknown>;
    if (!isPatternList(include) || !isPatternList(exclude) || Object.keys(unknown).length > 0)
      return undefined;
    const patterns = { include: [...include], exclude: [...exclude] };
    return (key) => passesPatterns(key, patterns);
  },
};
