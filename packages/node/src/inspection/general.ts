// The settings that belong to no one exporter.
import { readVariable, rules, type Settings } from '@hotmeter/sdk/internal';
import { exitSignalsFromEnvironment } from '@hotmeter/workers/internal';
import type { FileFacts } from '../config/index.js';
import { instrumentationsFromEnvironment, startInstrumentations } from '../instrumentations.js';
import { asWritten, DEFAULT, fromVariable, type Origins, usedText } from './origins.js';
import type { ExporterReport, SettingReport } from './report.js';

const listOf = (items: readonly string[]) => items.join(', ') || 'none';

/** For a variable that a configuration file does not hide. */
const byVariable = (name: string, value: unknown, variable: string): SettingReport => ({
  name,
  value: String(value),
  origin: fromVariable(variable) ?? DEFAULT,
});

/** The settings that count even when the SDK is disabled. */
export function basicSettings(
  origins: Origins,
  file: FileFacts | undefined,
  isDisabled: boolean,
): SettingReport[] {
  return [
    {
      name: 'configuration file',
      value: file ? (file.path ?? '(not a path)') : 'none',
      origin: fromVariable('OTEL_CONFIG_FILE', 'OTEL_EXPERIMENTAL_CONFIG_FILE') ?? DEFAULT,
    },
    { name: 'disabled', value: `${isDisabled}`, origin: origins.of(/^disabled$/, 'OTEL_SDK_DISABLED') },
    {
      name: 'log level',
      value: file?.logLevel ?? usedText('OTEL_LOG_LEVEL')?.toLowerCase() ?? 'warn',
      origin: origins.of(/^log_level$/, 'OTEL_LOG_LEVEL'),
    },
  ];
}

function httpSettings(origins: Origins, file: FileFacts | undefined): SettingReport[] {
  // The instrumentation checks its variables as it starts.
  startInstrumentations(['http'], file?.knownMethods)();
  const [paths, methods] = ['HOTMETER_HTTP_IGNORE_PATHS', 'OTEL_INSTRUMENTATION_HTTP_KNOWN_METHODS'];
  const inFile = (['server', 'client'] as const).flatMap((side) => {
    if (!file?.knownMethods?.[side]) return [];
    const key = `\\.${side}\\.known_methods`;
    const items = origins.find(new RegExp(`${key}\\[`)).map(([, value]) => asWritten(value));
    return { name: `known methods (${side})`, value: listOf(items), origin: origins.of(new RegExp(key)) };
  });
  return [
    byVariable('ignored paths', usedText(paths) ?? 'none', paths),
    ...(inFile.length < 2
      ? [byVariable('known methods', usedText(methods) ?? 'the standard ones', methods)]
      : []),
    ...inFile,
  ];
}

export function runningSettings(
  origins: Origins,
  file: FileFacts | undefined,
  settings: Settings,
  exporters: readonly ExporterReport[],
): SettingReport[] {
  const builtIn = instrumentationsFromEnvironment();
  const selfMetrics = 'HOTMETER_EXPERIMENTAL_SELF_METRICS';
  return [
    {
      name: 'exporters',
      value: listOf(exporters.map(({ type }) => type)),
      origin: origins.of(/^meter_provider\.readers$/, 'OTEL_METRICS_EXPORTER'),
    },
    byVariable('built-in metrics', listOf(builtIn), 'HOTMETER_INSTRUMENTATIONS'),
    ...(builtIn.includes('http') ? httpSettings(origins, file) : []),
    byVariable('exit signals', listOf(exitSignalsFromEnvironment()), 'HOTMETER_EXIT_SIGNALS'),
    {
      name: 'exemplar filter',
      value: settings.exemplarFilter,
      origin: origins.of(/^meter_provider\.exemplar_filter$/, 'OTEL_METRICS_EXEMPLAR_FILTER'),
    },
    ...(file
      ? [{ name: 'views', value: `${settings.views.length}`, origin: origins.of(/^meter_provider\.views$/) }]
      : []),
    byVariable('bound instruments', settings.boundInstruments, 'HOTMETER_EXPERIMENTAL_BOUND_INSTRUMENTS'),
    byVariable('self-metrics', readVariable(selfMetrics, rules.boolean) ?? false, selfMetrics),
  ];
}
