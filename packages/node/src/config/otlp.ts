import { isAbsolute } from 'node:path';
import type { OTLPMetricExporterOptions } from '@hotmeter/exporter-otlp';
import type { AggregationSelector } from '@hotmeter/sdk';
import { messageOf, rules } from '@hotmeter/sdk/exporter';
import { defined, readLimit, readPairs } from './common.js';
import { readSmallFile } from './file.js';
import type { Setting } from './setting.js';

export const PREFERENCE_KEYS = ['temporality_preference', 'default_histogram_aggregation'] as const;

const OTLP_KEYS = [
  'endpoint',
  'tls',
  'headers',
  'headers_list',
  'compression',
  'timeout',
  'max_request_size',
  'max_response_size',
  ...PREFERENCE_KEYS,
] as const;

const TLS_KEYS = ['ca_file', 'cert_file', 'key_file'] as const;

const exponential: AggregationSelector = (type) => ({
  type: type === 'histogram' ? 'exponential-histogram' : 'default',
});

/** What every push exporter has. */
export function readPreferences(fields: Record<(typeof PREFERENCE_KEYS)[number], Setting>) {
  const temporality = fields.temporality_preference.as(rules.oneOf('cumulative', 'delta', 'low_memory'));
  const histogram = fields.default_histogram_aggregation.as(
    rules.oneOf('explicit_bucket_histogram', 'base2_exponential_bucket_histogram'),
  );
  return {
    temporality: temporality === 'low_memory' ? ('low-memory' as const) : temporality,
    aggregationSelector: histogram === 'base2_exponential_bucket_histogram' ? exponential : undefined,
  };
}

function readEndpoint(setting: Setting, isGrpc: boolean): string | undefined {
  const text = setting.complete() ? setting.text()?.trim() : undefined;
  if (text === undefined) return undefined;
  // A URL's parser would take the path's first word for a missing host.
  const isUrl = /^https?:\/\/[^/\s]\S*$/i.test(text) && URL.canParse(text);
  const isTarget = /^([\w.-]+|\[[\da-f:.]+\])(:\d{1,5})?$|^(dns|unix|ipv4|ipv6):[^\s@]+$/i.test(text);
  if (isUrl || (isGrpc && isTarget)) return text;
  return setting.fault(
    `must be ${isGrpc ? 'host:port, or ' : ''}a URL that starts with http:// or https://.`,
  );
}

function readHeaders(entries: Setting, list: Setting, isGrpc: boolean): Record<string, string> {
  const headers = new Map<string, string>();
  function add(source: Setting, name: string, value: string): void {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) source.fault('has a name that no header may have.');
    else if (/[^\t\x20-\x7e\x80-\uffff]/.test(value))
      source.fault('has a value with a line break or a control character.');
    else if (isGrpc && /[\x80-\uffff]/.test(value))
      source.fault('has a value beyond ASCII, which gRPC forbids.');
    // A header is bytes, which Node takes as a string with one character for each.
    else headers.set(name.toLowerCase(), Buffer.from(value).toString('latin1'));
  }
  for (const [name, value] of readPairs(list)) add(list, name, value);
  for (const entry of entries.list() ?? []) {
    const fields = entry.fields(['name', 'value']);
    if (!fields.value.isPresent) fields.value.required();
    const name = fields.name.required().text();
    const value = fields.value.text();
    if (name !== undefined && value !== undefined) add(entry, name, value.trim());
  }
  return Object.fromEntries(headers);
}

function readPem(setting: Setting): Buffer | undefined {
  const path = setting.text();
  if (!path) return undefined;
  if (!isAbsolute(path)) return setting.fault('must be an absolute path.');
  try {
    const content = readSmallFile(path);
    return content.includes('-----BEGIN ') ? content : setting.fault('names a file that does not hold PEM.');
  } catch (thrown) {
    return setting.fault(`names a file that ${messageOf(thrown)}.`);
  }
}

function readTls(setting: Setting, isGrpc: boolean) {
  const fields = setting.fields(isGrpc ? [...TLS_KEYS, 'insecure'] : TLS_KEYS);
  if (!fields.cert_file.value.text !== !fields.key_file.value.text)
    setting.fault('must have cert_file and key_file together.');
  const tls = defined({
    ca: readPem(fields.ca_file),
    cert: readPem(fields.cert_file),
    key: readPem(fields.key_file),
  });
  return defined({ tls, insecure: isGrpc ? fields.insecure.as(rules.boolean) : undefined });
}

/** It is `undefined` after a mistake in where to send, or as whom: those are never replaced by a default. */
export function readOtlp(setting: Setting, isGrpc: boolean): OTLPMetricExporterOptions | undefined {
  const fields = setting.fields(isGrpc ? OTLP_KEYS : [...OTLP_KEYS, 'encoding']);
  const destination = setting.faultless(() => {
    if (setting.isEmpty) setting.complete();
    return {
      url: readEndpoint(fields.endpoint, isGrpc),
      headers: readHeaders(fields.headers, fields.headers_list, isGrpc),
      ...readTls(fields.tls, isGrpc),
    };
  });
  const options: OTLPMetricExporterOptions = {
    protocol: isGrpc ? 'grpc' : `http/${fields.encoding.as(rules.oneOf('protobuf', 'json')) ?? 'protobuf'}`,
    compression: fields.compression.as(rules.oneOf('gzip', 'none')),
    timeoutMillis: readLimit(fields.timeout),
    maxRequestBytes: readLimit(fields.max_request_size),
    maxResponseBytes: fields.max_response_size.as(rules.integer(1)),
    ...readPreferences(fields),
  };
  return destination && { ...destination, ...options };
}
