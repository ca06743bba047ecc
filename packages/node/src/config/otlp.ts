import { isAbsolute } from 'node:path';
import { type OTLPMetricExporterOptions, otlpRules } from '@hotmeter/exporter-otlp';
import { messageOf } from '@hotmeter/sdk/exporter';
import { rules } from '@hotmeter/sdk/internal';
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

/** Those that are the same for HTTP and gRPC. */
const { compression, histogramAggregation, pem } = otlpRules(false);

/** What every push exporter has. */
export function readPreferences(fields: Record<(typeof PREFERENCE_KEYS)[number], Setting>) {
  return {
    temporality: fields.temporality_preference.as(rules.temporalityPreset),
    ...fields.default_histogram_aggregation.as(histogramAggregation),
  };
}

function readEndpoint(setting: Setting, isGrpc: boolean): string | undefined {
  return setting.complete() ? setting.as(otlpRules(isGrpc).url, setting.value.text) : undefined;
}

function readHeaders(entries: Setting, list: Setting, isGrpc: boolean): Record<string, string> {
  const { headerName, headerValue } = otlpRules(isGrpc);
  const headers = new Map<string, string>();
  function add(source: Setting, givenName: string, givenValue: string): void {
    const name = headerName.parse(givenName, true);
    const value = headerValue.parse(givenValue, true);
    if (name === undefined) source.fault(`must have ${headerName.expected}.`);
    else if (value === undefined) source.fault(`must have a value of ${headerValue.expected}.`);
    else headers.set(name, value);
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

function readPem(setting: Setting): Uint8Array | undefined {
  const path = setting.text();
  if (!path) return undefined;
  if (!isAbsolute(path)) return setting.fault('must be an absolute path.');
  try {
    return pem.parse(readSmallFile(path), false) ?? setting.fault('names a file that does not hold PEM.');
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
    compression: fields.compression.as(compression),
    timeoutMillis: readLimit(fields.timeout),
    maxRequestBytes: readLimit(fields.max_request_size),
    maxResponseBytes: fields.max_response_size.as(rules.integer(1)),
    ...readPreferences(fields),
  };
  return destination && { ...destination, ...options };
}
