import type { Aggregation, MeterConfigurator, ViewOptions } from '@hotmeter/sdk';
import { instrumentType, matchesPattern, rules } from '@hotmeter/sdk/internal';
import { defined, readPatterns } from './common.js';
import type { Setting } from './setting.js';

function readSelector(setting: Setting): ViewOptions {
  if (!setting.isPresent) setting.required();
  const fields = setting.fields([
    'instrument_name',
    'instrument_type',
    'unit',
    'meter_name',
    'meter_version',
    'meter_schema_url',
  ]);
  // An empty criterion selects everything.
  for (const field of [setting, ...Object.values(fields)]) if (field.isEmpty) field.complete();
  return defined({
    instrumentName: fields.instrument_name.text(),
    instrumentType: fields.instrument_type.as(instrumentType),
    instrumentUnit: fields.unit.text(),
    meterName: fields.meter_name.text(),
    meterVersion: fields.meter_version.text(),
    meterSchemaUrl: fields.meter_schema_url.text(),
  });
}

function readBoundaries(setting: Setting): readonly number[] | undefined {
  const bounds = setting.list()?.map((item) => item.value.content);
  return bounds && setting.as(rules.boundaries, bounds);
}

function withoutOptions(type: 'default' | 'drop' | 'sum' | 'last-value') {
  return (setting: Setting): Aggregation => {
    setting.fields([]);
    return { type };
  };
}

const AGGREGATIONS = {
  default: withoutOptions('default'),
  drop: withoutOptions('drop'),
  sum: withoutOptions('sum'),
  last_value: withoutOptions('last-value'),
  explicit_bucket_histogram(setting: Setting): Aggregation {
    const fields = setting.fields(['boundaries', 'record_min_max']);
    return {
      type: 'explicit-bucket-histogram',
      boundaries: readBoundaries(fields.boundaries),
      recordMinMax: fields.record_min_max.as(rules.boolean),
    };
  },
  base2_exponential_bucket_histogram(setting: Setting): Aggregation {
    const fields = setting.fields(['max_scale', 'max_size', 'record_min_max']);
    return {
      type: 'exponential-histogram',
      maxScale: fields.max_scale.as(rules.integer(-10, 20)),
      maxSize: fields.max_size.as(rules.integer(2, 65_536)),
      recordMinMax: fields.record_min_max.as(rules.boolean),
    };
  },
};

function readAttributeKeys(setting: Setting) {
  const keys = readPatterns(setting);
  const wildcards = [...(keys?.include ?? []), ...(keys?.exclude ?? [])].some((key) => /[*?]/.test(key));
  return wildcards ? { ...keys, wildcards } : keys;
}

export function readView(setting: Setting): ViewOptions | undefined {
  const { selector, stream } = setting.fields(['selector', 'stream']);
  const criteria = setting.faultless(() => readSelector(selector));
  if (!stream.isPresent) stream.required();
  const fields = stream.fields([
    'name',
    'description',
    'aggregation',
    'aggregation_cardinality_limit',
    'attribute_keys',
  ]);
  const view = {
    name: fields.name.text(),
    description: fields.description.text(),
    aggregation: fields.aggregation.isEmpty ? undefined : fields.aggregation.choice(AGGREGATIONS),
    aggregationCardinalityLimit: fields.aggregation_cardinality_limit.as(rules.integer(1)),
    attributeKeys: readAttributeKeys(fields.attribute_keys),
  };
  // Without its bad criterion, the view would apply to instruments that it was meant to spare.
  if (!criteria || !stream.isPresent) return setting.note('is left out.');
  if (view.name !== undefined && Object.keys(criteria).length === 0)
    view.name = fields.name.fault('would rename every instrument. Add instrument_name to the selector.');
  return { ...criteria, ...view };
}

/** The first entry that matches a meter's name decides. */
export function readMeterConfigurator(setting: Setting): MeterConfigurator | undefined {
  if (setting.isEmpty) return undefined;
  const readConfig = (config: Setting) => ({ enabled: config.fields(['enabled']).enabled.as(rules.boolean) });
  const fields = setting.fields(['default_config', 'meters']);
  const fallback = readConfig(fields.default_config);
  const meters = (fields.meters.list() ?? []).flatMap((entry) => {
    const { name, config } = entry.fields(['name', 'config']);
    const pattern = name.required().text();
    return pattern === undefined ? [] : { pattern, config: readConfig(config.required()) };
  });
  return (scope) => meters.find(({ pattern }) => matchesPattern(pattern, scope.name))?.config ?? fallback;
}
