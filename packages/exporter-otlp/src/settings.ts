import type { AggregationSelector, TemporalityPreference } from '@hotmeter/sdk';
import { readerRules, readOptions, type Rule, rules } from '@hotmeter/sdk/exporter';
import { parseGrpcEndpoint, readTls, variables } from '#platform';
import { attempt } from './attempt.js';
import { compression, protocolRule } from './choices.js';
import { type Endpoint, readEndpoint } from './endpoint.js';
import { type HeaderSource, readHeaders } from './headers.js';
import type { OTLPMetricExporterOptions } from './options.js';
import { Misconfiguration } from './variables.js';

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
const uncheckedHere: Rule<unknown> = { expected: '', parse: (value) => value };

function readDestination(
  given: Partial<Record<'url' | 'headers' | 'tls' | 'agent' | 'insecure', unknown>>,
  grpc: boolean,
): Destination | Misconfiguration {
  try {
    // Going around a proxy is no fit default for one that was given wrongly.
    if (given.agent !== undefined && !attempt(() => 'addRequest' in (given.agent as object)))
      throw new Misconfiguration('The option agent must be an http.Agent.');
    const endpoint = readEndpoint(
      given.url,
      given.url === undefined ? variables?.findEndpoint() : undefined,
      grpc ? (text) => parseGrpcEndpoint(text, given.insecure) : undefined,
    );
    return {
      ...endpoint,
      headers: readHeaders(given.headers, endpoint.authorization, variables?.readHeaders(grpc)),
      tls: readTls(given.tls),
      agent: given.agent as object | undefined,
    };
  } catch (thrown) {
    return thrown instanceof Misconfiguration
      ? thrown
      : new Misconfiguration('The options url, headers and tls could not be read.');
  }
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
  variables?.fillIn(given);
  const protocol = given.protocol ?? 'http/protobuf';
  return {
    protocol,
    gzip: given.compression === 'gzip',
    timeoutMillis: given.timeoutMillis ?? 10_000,
    temporality: given.temporality ?? 'cumulative',
    aggregationSelector: given.aggregationSelector,
    maxRequestBytes: given.maxRequestBytes ?? 64 * MIB,
    maxResponseBytes: given.maxResponseBytes ?? 4 * MIB,
    maxBacklogBytes: given.maxBacklogBytes ?? 16 * MIB,
    destination: readDestination(given, protocol === 'grpc'),
  };
}
