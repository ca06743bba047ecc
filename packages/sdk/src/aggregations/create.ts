import type { ResolvedAggregation } from './aggregation.js';
import type { Aggregator } from './aggregator.js';
import { ExplicitHistogram } from './explicit-histogram.js';
import { ExponentialHistogram } from './exponential-histogram.js';
import { LastValue } from './last-value.js';
import { Sum } from './sum.js';

/** A histogram exports its sum only if `isMonotonic`, since negative values would make that meaningless. */
export function createAggregator(aggregation: ResolvedAggregation, isMonotonic: boolean): Aggregator {
  if (aggregation.type === 'sum') return new Sum();
  if (aggregation.type === 'last-value') return new LastValue();
  const figures = { sum: isMonotonic, minMax: aggregation.recordMinMax };
  return aggregation.type === 'explicit-bucket-histogram'
    ? new ExplicitHistogram(aggregation.boundaries, figures)
    : new ExponentialHistogram(aggregation.maxSize, aggregation.maxScale, figures);
}
