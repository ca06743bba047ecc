import type { ResourceMetrics } from '@hotmeter/sdk';
import { toText } from '@hotmeter/sdk/exporter';
import { escapeControls } from './text.js';

function replace(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const original = this[key];
  if (ArrayBuffer.isView(original)) return toText(original as Uint8Array);
  return typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))
    ? String(value)
    : value;
}

/** A line for each metric, with its resource and scope. What JSON has no number for becomes a string. */
export function formatJsonLines({ resource, scopeMetrics }: ResourceMetrics): string[] {
  return scopeMetrics.flatMap(({ scope, metrics }) =>
    metrics.map((metric) => escapeControls(JSON.stringify({ resource, scope, ...metric }, replace))),
  );
}
