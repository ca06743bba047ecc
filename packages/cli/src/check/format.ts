// The result as text. Each function gives lines, which are not yet safe to print.
import type { Inspection, Origin, SettingReport } from '@hotmeter/node/internal';
import type { Verdict } from './verdict.js';

/** One long value must not push every origin off the screen. */
const MOST_PADDING = 40;
const TITLES = { otlp: 'OTLP exporter', prometheus: 'Prometheus exporter', console: 'Console exporter' };

function formatOrigin(origin: Origin): string {
  if (origin.kind === 'variable') return origin.name;
  return origin.kind === 'file' ? `file, line ${origin.line}` : origin.kind;
}

const section = (title: string, lines: readonly string[]) =>
  lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`), ''] : [];

export function formatSettings(
  { settings, resource, exporters, faults }: Inspection,
  notes: readonly string[],
): string[] {
  const all = [...settings, ...resource, ...exporters.flatMap((it) => it.settings)];
  const widthOf = (key: 'name' | 'value') =>
    all.reduce(
      (width, { [key]: { length } }) => (length > MOST_PADDING ? width : Math.max(width, length)),
      0,
    );
  const [nameWidth, valueWidth] = [widthOf('name'), widthOf('value')];
  const rows = (reports: readonly SettingReport[]) =>
    reports.map(
      ({ name, value, origin }) =>
        `${name.padEnd(nameWidth)}  ${value.padEnd(valueWidth)}  ${formatOrigin(origin)}`,
    );
  return [
    ...section('Settings', rows(settings)),
    ...section('Resource', rows(resource)),
    ...exporters.flatMap((exporter) => section(TITLES[exporter.type], rows(exporter.settings))),
    ...section('Notes', notes),
    ...section('Refused settings', faults),
  ];
}

export function formatVerdict({ url, protocol, proxy, millis, cause, detail }: Verdict): string[] {
  const title = `Receiver ${url} (${protocol}${proxy ? `, through the proxy ${proxy}` : ''})`;
  return section(title, [
    cause ? `FAILED  ${cause.message}` : `OK      It took an empty export in ${millis} ms.`,
    ...(detail ? [`Detail  ${detail}`] : []),
    ...(cause ? [`Try     ${cause.advice}`] : []),
  ]);
}

export function formatResult({ faults }: Inspection, verdicts: readonly Verdict[]): string {
  const failed = verdicts.filter(({ ok }) => !ok).length;
  const troubles = [
    ...(faults.length > 0 ? ['a setting was refused'] : []),
    ...(failed > 0 ? [`${failed === 1 ? 'a receiver' : `${failed} receivers`} did not take the export`] : []),
  ];
  if (troubles.length > 0) return `The check failed: ${troubles.join(', and ')}.`;
  return verdicts.length > 0 ? 'The check passed.' : 'The check passed, with no receiver to try.';
}
