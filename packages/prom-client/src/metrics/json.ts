import type { Exemplar } from '../store/exemplar.js';
import type { Labels } from '../store/labels.js';
import type { Reading } from '../store/reading.js';

/** One line of a page, in the JSON form. */
export interface JsonSample {
  value: number;
  labels?: Labels | undefined;
  metricName?: string | undefined;
  exemplar?: Exemplar | null | undefined;
}

/** What `get()` gives, of our metrics and of other makes'. */
export interface JsonMetric {
  name: string;
  help: string;
  type: string;
  values?: JsonSample[] | undefined;
  aggregator?: string | undefined;
}

/** Every object is new, so the caller may change it. The keys are in prom-client's order. */
export function toSamples(name: string, type: string, reading: Reading): JsonSample[] {
  const samples: JsonSample[] = [];
  let own: Labels;
  const sink = {
    series: (labels: Labels) => void (own = labels),
    sample(kind: number, value: number, exemplar?: Exemplar | null) {
      const { suffix, label } = reading.kinds[kind]!;
      const labels = label ? { [label[0]]: label[1], ...own } : { ...own };
      const metricName = name + suffix;
      if (type === 'histogram') samples.push({ value, metricName, exemplar, labels });
      else if (type === 'summary') samples.push(suffix ? { metricName, labels, value } : { labels, value });
      else samples.push(exemplar ? { value, labels, exemplar } : { value, labels });
    },
  };
  for (let series = 0; series < reading.size; series++) reading.emit(series, sink);
  return samples;
}
