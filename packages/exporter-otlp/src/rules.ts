import type { AggregationSelector } from '@hotmeter/sdk';
import type { Rule } from '@hotmeter/sdk/exporter';
import { parseHttpEndpoint } from './endpoint.js';
import { parseGrpcEndpoint } from './grpc-endpoint.js';
import { asBytes, BEYOND_ASCII, HEADER_NAME, HEADER_VALUE } from './headers.js';
import { compression, histogramChoice, selectorOf } from './choices.js';
import { holdsPem } from './variables.js';

/**
 * The checks that the exporter gives its options and variables, for settings that are read from elsewhere,
 * such as a configuration file. Each rule turns a setting into the value of an option.
 * @beta
 */
export function otlpRules(isGrpc: boolean): {
  readonly url: Rule<string>;
  readonly headerName: Rule<string>;
  readonly headerValue: Rule<string>;
  /** For the content of a file, as a `Buffer`. */
  readonly pem: Rule<Uint8Array>;
  readonly compression: Rule<'gzip' | 'none'>;
  readonly histogramAggregation: Rule<{ readonly aggregationSelector: AggregationSelector | undefined }>;
} {
  return {
    url: textRule(`${isGrpc ? 'host:port, or ' : ''}a URL that starts with http:// or https://`, (text) =>
      (isGrpc ? parseGrpcEndpoint(text.trim(), false) : parseHttpEndpoint(text.trim())) ? text : undefined,
    ),
    headerName: textRule('a name that a header may have', (text) =>
      HEADER_NAME.test(text) ? text.toLowerCase() : undefined,
    ),
    headerValue: textRule(`${isGrpc ? 'ASCII ' : ''}text with no line break or control character`, (text) => {
      const bytes = asBytes(text);
      return HEADER_VALUE.test(bytes) && !(isGrpc && BEYOND_ASCII.test(bytes)) ? bytes : undefined;
    }),
    pem: {
      expected: 'PEM',
      parse: (content) => (Buffer.isBuffer(content) && holdsPem(content) ? content : undefined),
    },
    compression,
    histogramAggregation: textRule(histogramChoice.expected, (text) => {
      const choice = histogramChoice.parse(text, true);
      return choice && { aggregationSelector: selectorOf(choice) };
    }),
  };
}

function textRule<T>(expected: string, parse: (text: string) => T | undefined): Rule<T> {
  return { expected, parse: (value) => (typeof value === 'string' ? parse(value) : undefined) };
}
