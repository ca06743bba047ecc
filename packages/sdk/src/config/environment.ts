import * as platform from '#platform';
import type { Platform } from '../platform/platform.js';
import type { Rule } from './rules.js';

export { splitList } from './lists.js';

// For other packages, whose compilers must not meet `#platform` in a declaration.
export const readVariable: Platform['readVariable'] = platform.readVariable;
export const withVariables: Platform['withVariables'] = platform.withVariables;
export const variableText: Platform['variableText'] = platform.variableText;
export const variableLookups: Platform['variableLookups'] = platform.variableLookups;
export const noteVariableLookup: Platform['noteVariableLookup'] = platform.noteVariableLookup;
export const forgetVariableLookups: Platform['forgetVariableLookups'] = platform.forgetVariableLookups;

/** `key=value,key=value`, percent-encoded. These may hold credentials, so a bad one is never quoted. */
export const pairs: Rule<[string, string][]> & { readonly isSecret: true } = {
  expected: 'a list like key=value,key=value, with any % , = or quote inside them percent-encoded',
  isSecret: true,
  parse: (text) => platform.parsePairs(text as string),
};
