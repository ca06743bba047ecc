// The model's arithmetic. It keeps every value, and works out each point from the whole list.
import { isMonotonic } from './vocabulary.js';

export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The fields of a metric that do not depend on its points. */
export function kindOf({ type, aggregation, temporality }) {
  if (aggregation.type === 'last-value') return { type: 'gauge' };
  if (aggregation.type === 'sum') return { type: 'sum', temporality, isMonotonic: isMonotonic(type) };
  return { type: aggregation.type.replace('explicit-bucket-', ''), temporality };
}

function explicitBuckets(values, { boundaries }) {
  const bucketCounts = [...boundaries, Infinity].map(
    (upper, i) => values.filter((value) => value > (boundaries[i - 1] ?? -Infinity) && value <= upper).length,
  );
  return { explicitBounds: boundaries, bucketCounts };
}

function exponentialBuckets(values, { maxSize = 160, maxScale = 20 }) {
  const sides = [1, -1].map((sign) => values.filter((value) => Math.sign(value) === sign).map(Math.abs));
  const indexesAt = (scale, side) => side.map((value) => Math.ceil(Math.log2(value) * 2 ** scale) - 1);
  const spanOf = (indexes) => Math.max(0, Math.max(...indexes) - Math.min(...indexes) + 1);

  let scale = maxScale;
  while (sides.some((side) => spanOf(indexesAt(scale, side)) > maxSize)) scale--;
  const [positive, negative] = sides.map((side) => {
    const indexes = indexesAt(scale, side);
    const offset = indexes.length > 0 ? Math.min(...indexes) : 0;
    const bucketCounts = Array.from({ length: spanOf(indexes) }, () => 0);
    for (const index of indexes) bucketCounts[index - offset]++;
    return { offset, bucketCounts };
  });
  return { scale, zeroCount: values.filter((value) => value === 0).length, positive, negative };
}

/** The numbers in the point of a sum or a histogram. */
export function aggregate({ type, aggregation }, values) {
  if (aggregation.type === 'sum') return { value: sum(values) };
  const { recordMinMax = true } = aggregation;
  const bucketsOf = aggregation.type === 'exponential-histogram' ? exponentialBuckets : explicitBuckets;
  return {
    count: values.length,
    sum: isMonotonic(type) ? sum(values) : undefined,
    min: recordMinMax ? Math.min(...values) : undefined,
    max: recordMinMax ? Math.max(...values) : undefined,
    ...bucketsOf(values, aggregation),
  };
}

/** What adds up across the points of a sum or a histogram. */
export const amountOf = (point) => point.count ?? point.value;
