import type { AggregationSelector, TemporalityPreference } from '@hotmeter/sdk';
import { readerRules, readOptions, readVariable, type Rule, rules } from '@hotmeter/sdk/exporter';
import { readTls } from '#platform';
import { attempt } from './attempt.js';
import { type Endpoint, readEndpoint } from './endpoint.js';
import { type HeaderSource, readHeaders } from './headers.js';
import type { OTLPMetricExporterOptions } from './options.js';
import { findVariable, Misconfiguration } from './variables.js';

/** PEM content from code, or the file that a variable names. */
export type Pem = string | Uint8Array | { readonly variable: string; readonly path: string };

/** Where to send, and as whom. None of this is ever replaced by a default. */
export interface Destination extends Endpoint {
  readonly headers: HeaderSource;
  readonly tls: Readonly<Partial<Record<'ca' | 'cert' | 'key', Pem>>>;
  readonly agent: object | undefined;
}

export interface Settings {
  readonly protocol: NonNullable<OTLPMetricExporterOptions['protocol']>;
  readonly gzip: boolean;
  readonly timeoutMillis: number;
  readonly temporality: TemporalityPreference;
  readonly aggregationSelector: AggregationSelector | undefined;
  readonly maxRequestBytes: number;
  readonly maxResponseBytes: number;
  readonly maxBacklogBytes: number;
  readonly destination: Destination | Misconfiguration;
}

const MIB = 2 ** 20;
const protocolRule = rules.oneOf('http/protobuf', 'http/json', 'grpc');
export const compression = rules.oneOf('gzip', 'none');
export const histogramChoice = rules.oneOf('explicit_bucket_histogram', 'base2_exponential_bucket_histogram');
const uncheckedHere: Rule<unknown> = { expected: '', parse: (value) => value };

function variable<T>(suffix: string, rule: Rule<T>): T | undefined {
  return (
    readVariable(`OTEL_EXPORTER_OTLP_METRICS_${suffix}`, rule) ??
    readVariable(`OTEL_EXPORTER_OTLP_${suffix}`, rule)
  );
}

/** The first place that says anything decides. A bad value there means false, and never plaintext. */
function readInsecure(option: unknown): boolean {
  if (option !== undefined)
    return (
      readOptions('OTLPMetricExporter', { insecure: option }, { insecure: rules.boolean }).insecure ?? false
    );
  const found = findVariable('INSECURE');
  return (found && readVariable(found.name, rules.boolean)) ?? false;
}

function readDestination(
  given: Partial<Record<'url' | 'headers' | 'tls' | 'agent' | 'insecure', unknown>>,
  grpc: boolean,
): Destination | Misconfiguration {
  try {
    // Going around a proxy is no fit default for one that was given wrongly.
    if (given.agent !== undefined && !attempt(() => 'addRequest' in (given.agent as object)))
      throw new Misconfiguration('The option agent must be an http.Agent.');
    const endpoint = readEndpoint(given.url, grpc, () => readInsecure(given.insecure));
    return {
      ...endpoint,
      headers: readHeaders(given.headers, endpoint.authorization, grpc),
      tls: readTls(given.tls),
      agent: given.agent as object | undefined,
    };
  } catch (thrown) {
    return thrown instanceof Misconfiguration
      ? thrown
      : new Misconfiguration('The options url, headers and tls could not be read.');
  }
}

export function selectorOf(histogram: string | undefined): AggregationSelector | undefined {
  if (!histogram?.startsWith('base2')) return undefined;
  return (type) => ({ type: type === 'histogram' ? 'exponential-histogram' : 'default' });
}

export function readSettings(options: unknown): Settings {
  const given = readOptions('OTLPMetricExporter', options, {
    url: uncheckedHere,
    headers: uncheckedHere,
    tls: uncheckedHere,
    agent: uncheckedHere,
    insecure: uncheckedHere,
    protocol: protocolRule,
    compression,
    timeoutMillis: rules.timeout,
    temporality: readerRules.temporality,
    aggregationSelector: readerRules.aggregationSelector,
    maxRequestBytes: rules.integer(1),
    maxResponseBytes: rules.integer(1),
    maxBacklogBytes: rules.integer(0),
  });
  const protocol = given.protocol ?? variable('PROTOCOL', protocolRule) ?? 'http/protobuf';
  return {
    protocol,
    gzip: (given.compression ?? variable('COMPRESSION', compression)) === 'gzip',
    timeoutMillis: given.timeoutMillis ?? variable('TIMEOUT', rules.timeout) ?? 10_000,
    temporality:
      given.temporality ??
      readVariable('OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE', readerRules.temporality) ??
      'cumulative',
    aggregationSelector:
      given.aggregationSelector ??
      selectorOf(readVariable('OTEL_EXPORTER_OTLP_METRICS_DEFAULT_HISTOGRAM_AGGREGATION', histogramChoice)),
    maxRequestBytes: given.maxRequestBytes ?? 64 * MIB,
    maxResponseBytes: given.maxResponseBytes ?? 4 * MIB,
    maxBacklogBytes: given.maxBacklogBytes ?? 16 * MIB,
    destination: readDestination(given, protocol === 'grpc'),
  };
}
