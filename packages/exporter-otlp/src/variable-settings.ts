// What the `OTEL_EXPORTER_OTLP_*` variables say. A variable is read only if code leaves its setting open.
import type { AggregationSelector, TemporalityPreference } from '@hotmeter/sdk';
import { readerRules, readVariable, type Rule, rules } from '@hotmeter/sdk/exporter';
import { compression, histogramChoice, protocolRule, selectorOf } from './choices.js';
import { asBytes, BEYOND_ASCII, checkHeaders, type RequestHeaders } from './headers.js';
import { findVariable, Misconfiguration } from './variables.js';

export const findEndpoint = () => findVariable('ENDPOINT');

function read<T>(suffix: string, rule: Rule<T>): T | undefined {
  return (
    readVariable(`OTEL_EXPORTER_OTLP_METRICS_${suffix}`, rule) ??
    readVariable(`OTEL_EXPORTER_OTLP_${suffix}`, rule)
  );
}

export function readInsecure(): boolean | undefined {
  const found = findVariable('INSECURE');
  return found && readVariable(found.name, rules.boolean);
}

interface Choices {
  protocol?: 'http/protobuf' | 'http/json' | 'grpc' | undefined;
  compression?: 'gzip' | 'none' | undefined;
  timeoutMillis?: number | undefined;
  temporality?: TemporalityPreference | undefined;
  aggregationSelector?: AggregationSelector | undefined;
}

/** Sets the options that code has left open. */
export function fillIn(given: Choices): void {
  given.protocol ??= read('PROTOCOL', protocolRule);
  given.compression ??= read('COMPRESSION', compression);
  given.timeoutMillis ??= read('TIMEOUT', rules.timeout);
  given.temporality ??= readVariable(
    'OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE',
    readerRules.temporality,
  );
  given.aggregationSelector ??= selectorOf(
    readVariable('OTEL_EXPORTER_OTLP_METRICS_DEFAULT_HISTOGRAM_AGGREGATION', histogramChoice),
  );
}

export function readHeaders(grpc: boolean): RequestHeaders {
  const variable = findVariable('HEADERS');
  if (!variable) return {};
  const listed = rules.pairs.parse(variable.text, true);
  if (!listed) throw new Misconfiguration(`${variable.name} must be ${rules.pairs.expected}.`);
  const headers = checkHeaders(
    variable.name,
    listed.map(([name, value]) => [name, asBytes(value)]),
  );
  const beyondAscii = grpc && Object.keys(headers).find((name) => BEYOND_ASCII.test(headers[name]!));
  if (beyondAscii)
    throw new Misconfiguration(`${variable.name}: gRPC allows only ASCII in the header "${beyondAscii}".`);
  return headers;
}
