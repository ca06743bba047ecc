import type { AttributeSet, Exemplar, InstrumentationScope } from '@hotmeter/sdk';
import { toText } from '@hotmeter/sdk/exporter';
import { isClassic, type NameKind, withoutNul } from './escaping.js';
import type { LabelNamer } from './names.js';

export type Label = [name: string, value: string];

/** OpenMetrics's limit on the names and values of an exemplar's labels together. */
const EXEMPLAR_CHARACTERS = 128;

export function scopeLabelsOf(
  { name, version, schemaUrl, attributes }: InstrumentationScope,
  labelNameOf: LabelNamer,
): AttributeSet {
  const own = { otel_scope_name: name, otel_scope_version: version, otel_scope_schema_url: schemaUrl };
  const others = Object.entries(attributes).map(([key, value]) => [`otel_scope_${key}`, value] as const);
  return { ...own, ...Object.fromEntries(others.filter(([key]) => !Object.hasOwn(own, labelNameOf(key)))) };
}

const byFirst = (a: Label, b: Label) => (a[0] < b[0] ? -1 : +(a[0] > b[0]));

/**
 * Labels in the one form that Prometheus would store: sorted, well-formed, and without empty ones. Values
 * whose keys get the same name are joined by `;`, in the order of those keys.
 */
export function toLabels(labelNameOf: LabelNamer, ...sets: AttributeSet[]): Label[] {
  const pairs = sets.flatMap((set) =>
    Object.entries(set).map(([key, value]): Label => [key, toText(value).toWellFormed()]),
  );
  const labels = new Map<string, string>();
  for (const [key, value] of pairs.sort(byFirst)) {
    const name = labelNameOf(key);
    if (value) labels.set(name, labels.has(name) ? `${labels.get(name)};${value}` : value);
  }
  return [...labels].sort(byFirst);
}

export function exemplarLabelsOf(
  { traceId, spanId, filteredAttributes }: Exemplar,
  labelNameOf: LabelNamer,
): Label[] {
  const ids: Label[] =
    traceId && spanId
      ? [
          ['trace_id', traceId],
          ['span_id', spanId],
        ]
      : [];
  let room = EXEMPLAR_CHARACTERS;
  return [
    ...ids,
    ...toLabels(labelNameOf, filteredAttributes)
      .filter(([name]) => !ids.some(([id]) => id === name))
      .map(([name, value]): Label => [name, withoutNul(value)]),
  ].filter(([name, value]) => {
    const fits = name.length + value.length <= room;
    if (fits) room -= name.length + value.length;
    return fits;
  });
}

export function escapeText(text: string, special = /["\\\n]/g): string {
  return text.replace(special, (char) => (char === '\n' ? '\\n' : `\\${char}`));
}

/** A name that the classic syntax cannot hold stands in quotes. */
export function formatName(name: string, kind: NameKind): string {
  return isClassic(name, kind) ? name : `"${escapeText(name)}"`;
}

/** What stands between a sample's braces. */
export function formatLabels(labels: readonly Label[]): string {
  return labels.map(([name, value]) => `${formatName(name, 'label')}="${escapeText(value)}"`).join();
}
