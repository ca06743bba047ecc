import type { Attributes, AttributeValue } from '@hotmeter/api';
import { passesPatterns, readVariable, rules } from '@hotmeter/sdk/internal';
import { DETECTORS } from '../detectors.js';
import { readPairs, readPatterns } from './common.js';
import type { Setting } from './setting.js';

export interface FileResource {
  readonly detected: Attributes;
  readonly attributes: Attributes;
  readonly schemaUrl: string | undefined;
}

/** By the schema's names, among which `host` also covers the operating system. */
const FILE_DETECTORS = new Map<string, () => Attributes>([
  // start() gives every process its `service.instance.id`.
  ['service', () => ({ 'service.name': readVariable('OTEL_SERVICE_NAME', rules.string) })],
  ['host', () => ({ ...DETECTORS.host(), ...DETECTORS.os() })],
  ['process', DETECTORS.process],
  ['container', DETECTORS.container],
]);

const int = rules.integer(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
const double = rules.is<number>('a number', (value) => typeof value === 'number');

const SCALARS = {
  string: (setting: Setting) => setting.text(),
  bool: (setting: Setting) => setting.as(rules.boolean),
  int: (setting: Setting) => setting.as(int),
  double: (setting: Setting) => setting.as(double),
};

const typeRule = rules.oneOf(...Object.keys(SCALARS).flatMap((type) => [type, `${type}_array`]));

function readAttribute(setting: Setting): [string, AttributeValue] | undefined {
  const fields = setting.fields(['name', 'value', 'type']);
  if (!fields.value.isPresent) fields.value.required();
  const name = fields.name.required().text();
  const [type, array] = (fields.type.as(typeRule) ?? 'string').split('_');
  if (!array && Array.isArray(fields.value.value.content))
    return fields.value.fault('is a list, so it needs a type such as string_array.');
  const read = SCALARS[type as keyof typeof SCALARS];
  const value = array ? fields.value.list()?.map((item) => read(item.required())) : read(fields.value);
  return name === undefined || value === undefined ? undefined : [name, value as AttributeValue];
}

function detect(setting: Setting): Attributes {
  const fields = setting.fields(['attributes', 'detectors']);
  const patterns = readPatterns(fields.attributes);
  const found = (fields.detectors.list() ?? [])
    .flatMap((item) => item.entries())
    .flatMap(([name, options]) => {
      const detector = FILE_DETECTORS.get(name);
      if (detector) options.fields([]);
      else
        options.note(`is not one of the detectors ${[...FILE_DETECTORS.keys()].join(', ')}, and is ignored.`);
      return Object.entries(detector?.() ?? {});
    });
  return Object.fromEntries(
    found.filter(([key, value]) => value !== undefined && passesPatterns(key, patterns)),
  );
}

export function readResource(setting: Setting): FileResource {
  const fields = setting.fields(['attributes', 'attributes_list', 'schema_url', 'detection/development']);
  const typed = (fields.attributes.list() ?? [])
    .map((item) => item.faultless(() => readAttribute(item)))
    .filter((pair) => pair !== undefined);
  return {
    detected: detect(fields['detection/development']),
    attributes: Object.fromEntries([...readPairs(fields.attributes_list), ...typed]),
    schemaUrl: fields.schema_url.text(),
  };
}
