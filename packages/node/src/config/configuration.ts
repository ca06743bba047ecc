// The top of the file, and `meter_provider`.
import type { ExemplarFilter, MeterProviderOptions } from '@hotmeter/sdk';
import { rules } from '@hotmeter/sdk/internal';
import type { KnownMethods } from '../instrumentations.js';
import { type Findings, Refusal } from './faults.js';
import { readKnownMethods } from './instrumentation.js';
import type { Value } from './value.js';
import { planReader, type ReaderPlan } from './readers.js';
import { type FileResource, readResource } from './resource.js';
import { Setting } from './setting.js';
import { readMeterConfigurator, readView } from './views.js';

export interface Configuration {
  readonly disabled?: boolean | undefined;
  /** In the words of `OTEL_LOG_LEVEL`. */
  readonly logLevel?: string | undefined;
  readonly resource?: FileResource;
  readonly knownMethods?: KnownMethods;
  readonly readers?: readonly (ReaderPlan & { readonly path: string })[];
  readonly options?: Pick<MeterProviderOptions, 'views' | 'exemplarFilter' | 'meterConfigurator'>;
}

const NEWEST_MINOR = 1;
/** Each reader has its own copy of every series. */
const MAX_READERS = 32;

/** Other signals' sections, and the limits on attributes, from which the specification exempts metrics. */
const PASSED_OVER = ['attribute_limits', 'distribution', 'logger_provider', 'propagator', 'tracer_provider'];

const severity = rules.is<string>(
  'one of trace, debug, info, warn, error and fatal',
  (value) => typeof value === 'string' && /^(trace|debug|info|warn|error|fatal)[2-4]?$/i.test(value),
);

function checkFormat(root: Value): void {
  const format =
    root.content instanceof Map ? (root.content.get('file_format') as Value | undefined) : undefined;
  if (!format) throw new Refusal(`has no file_format. Begin it with file_format: "1.${NEWEST_MINOR}"`, 1);
  if (!/^1(\.\d+){0,2}(-[\w.]+)?$/.test(format.text ?? ''))
    throw new Refusal(`has a file_format other than 1.x, such as "1.${NEWEST_MINOR}"`, format.line);
}

function readLogLevel(setting: Setting): string | undefined {
  const level = setting.as(severity)?.toLowerCase().replace(/\d/, '');
  return level === 'fatal' ? 'none' : level;
}

function readMeterProvider(setting: Setting, findings: Findings): Configuration {
  const fields = setting.fields(['readers', 'views', 'exemplar_filter', 'meter_configurator/development']);
  const filter = fields.exemplar_filter.as(rules.oneOf('trace_based', 'always_on', 'always_off'));
  const options = {
    views: fields.views.list()?.flatMap((view) => readView(view) ?? []),
    exemplarFilter: filter?.replace('_', '-') as ExemplarFilter | undefined,
    meterConfigurator: readMeterConfigurator(fields['meter_configurator/development']),
  };
  const listed = fields.readers.required().list();
  if (listed?.length === 0) fields.readers.fault('must have a reader.');
  if (listed && listed.length > MAX_READERS)
    throw new Refusal(`has more than the limit of ${MAX_READERS} readers`, fields.readers.value.line);
  const plans = (listed ?? []).map((reader) => ({ reader, plan: planReader(reader) }));
  const readers = plans.flatMap(({ reader, plan }) => {
    if (!plan) return reader.note('is left out.') ?? [];
    // Any mistake may be this reader's address, mistyped or indented wrongly.
    if (plan.usesDefaultAddress && findings.faults > 0)
      return reader.note('is left out, since a file with a fault gets no default endpoint or port.') ?? [];
    return { ...plan, path: reader.path };
  });
  return { options, readers };
}

export function readConfiguration(root: Value, findings: Findings): Configuration {
  checkFormat(root);
  const fields = new Setting(root, '', findings).fields(
    ['file_format', 'disabled', 'log_level', 'resource', 'meter_provider', 'instrumentation/development'],
    (key, { value }) => PASSED_OVER.includes(key) || /^(x-|\$schema$)/.test(key) || value.hasAnchor === true,
  );
  if (Number.parseInt(fields.file_format.text()!.slice('1.'.length)) > NEWEST_MINOR)
    fields.file_format.note(`is newer than 1.${NEWEST_MINOR}, so some of its keys may be unknown.`);
  const logLevel = readLogLevel(fields.log_level);
  if (typeof (fields.disabled.value.content ?? false) !== 'boolean')
    throw new Refusal('has a value for disabled other than true or false', fields.disabled.value.line);
  const disabled = fields.disabled.as(rules.boolean);
  if (disabled) return { disabled, logLevel };
  const resource = readResource(fields.resource);
  const meterProvider = fields.meter_provider.isPresent && readMeterProvider(fields.meter_provider, findings);
  // Read after the readers, since a mistake in a list of methods is no reason to doubt a default address.
  const knownMethods = readKnownMethods(fields['instrumentation/development']);
  return { logLevel, resource, knownMethods, ...meterProvider };
}
