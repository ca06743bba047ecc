import type { Attributes } from '@hotmeter/api';
import { copyAttributes } from './entries.js';
import { readOption, readOptions } from '../config/options.js';
import { object, string } from '../config/rules.js';
import type { InstrumentationScope } from '../data.js';
import { show, warnOnce } from '../diagnostics.js';

/** The scope that `getMeter` was asked for, checked and frozen. */
export function readScope(name: unknown, version: unknown, input: unknown): InstrumentationScope {
  const owner = `Meter ${show(name)}`;
  const { schemaUrl, attributes } = readOptions(owner, input, {
    schemaUrl: string,
    attributes: object<Attributes>(),
  });
  return Object.freeze({
    name: typeof name === 'string' ? name : '',
    version: readOption(`${owner}: version`, version, string) ?? '',
    ...(schemaUrl ? { schemaUrl } : {}),
    attributes: copyAttributes(attributes, warnOnce(owner)),
  });
}

/** The same for a scope from elsewhere, such as a producer or a worker. */
export function copyScope({
  name,
  version,
  schemaUrl,
  attributes,
}: InstrumentationScope): InstrumentationScope {
  return readScope(name, version, { schemaUrl, attributes });
}
