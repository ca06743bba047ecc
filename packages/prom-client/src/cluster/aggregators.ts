/** One line of a page, in the JSON form. */
export interface Sample {
  value: number;
  labels: Record<string, unknown>;
  metricName?: string;
}

/** One metric of one worker, in the JSON form. */
export interface Reading {
  help: string;
  name: string;
  type: string;
  values: Sample[];
  aggregator: string;
}

type Aggregate = (readings: readonly Reading[]) => Reading | undefined;

/** The same for samples whose labels have the same text, in any order, and for no others. */
function keyOf({ metricName, labels }: Sample): string {
  const names = Object.keys(labels).filter((name) => labels[name] !== undefined);
  return JSON.stringify([metricName ?? '', ...names.sort().map((name) => [name, String(labels[name])])]);
}

/** Each series' first sample and all its values, in the order of first appearance. */
function groupBySeries(samples: readonly Sample[]) {
  const series = new Map<string, { first: Sample; values: number[] }>();
  for (const sample of samples) {
    const key = keyOf(sample);
    const known = series.get(key);
    if (known) known.values.push(sample.value);
    else series.set(key, { first: sample, values: [sample.value] });
  }
  return [...series.values()];
}

function aggregateBy(combine: (values: number[]) => number): Aggregate {
  return (readings) => {
    if (readings.length === 0) return undefined;
    const { help, name, type, aggregator } = readings[0]!;
    const values = groupBySeries(readings.flatMap((reading) => reading.values)).map(({ first, values }) => ({
      value: combine(values),
      labels: first.labels,
      ...(first.metricName ? { metricName: first.metricName } : {}),
    }));
    return { help, name, type, values, aggregator };
  };
}

const sumOf = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

/**
 * The ways to make one metric of its readings in several workers. A metric's `aggregator` names one, and
 * a program may add its own.
 * @internal prom-client exports it without declaring it.
 */
export const aggregators: Record<string, Aggregate> = {
  sum: aggregateBy(sumOf),
  first: aggregateBy((values) => values[0]!),
  omit: () => undefined,
  average: aggregateBy((values) => sumOf(values) / values.length),
  min: aggregateBy((values) => Math.min(...values)),
  max: aggregateBy((values) => Math.max(...values)),
};
