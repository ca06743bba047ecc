// The settings that are one of a few words.
import type { AggregationSelector } from '@hotmeter/sdk';
import { rules } from '@hotmeter/sdk/exporter';

export const protocolRule = rules.oneOf('http/protobuf', 'http/json', 'grpc');
export const compression = rules.oneOf('gzip', 'none');
export const histogramChoice = /* @__PURE__ */ rules.oneOf(
  'explicit_bucket_histogram',
  'base2_exponential_bucket_histogram',
);

export function selectorOf(histogram: string | undefined): AggregationSelector | undefined {
  if (!histogram?.startsWith('base2')) return undefined;
  return (type) => ({ type: type === 'histogram' ? 'exponential-histogram' : 'default' });
}
