import { isA } from '@hotmeter/api/internal';
import type { AttributeValue } from '@hotmeter/api';

function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/** A value as JSON, with what JSON lacks written as the specification says for formats other than OTLP. */
function toJson(value: unknown): string {
  if (isA('Uint8Array', value)) return `"${toBase64(value)}"`;
  if (typeof value === 'bigint') return `${value}`;
  if (typeof value === 'number' && !Number.isFinite(value)) return `"${value}"`;
  if (Array.isArray(value)) return `[${value.map(toJson).join()}]`;
  if (!value || typeof value !== 'object') return JSON.stringify(value ?? null);
  return `{${Object.entries(value)
    .map(([key, field]) => `${JSON.stringify(key)}:${toJson(field)}`)
    .join()}}`;
}

/** An attribute value for a format that has only strings. */
export function toText(value: AttributeValue | undefined): string {
  if (value == null) return '';
  if (isA('Uint8Array', value)) return toBase64(value);
  return typeof value === 'object' ? toJson(value) : String(value);
}
