import { BOUNDS } from '../workload.js';

/** The sum of the counters and of the histograms' counts in a scrape. */
export function totalIn(text) {
  return [
    ...text.matchAll(/^(?:requests_\d_total|duration_\d_count|measured|measured_count)(?:\{.*\})? (\S+)$/gm),
  ].reduce((sum, [, value]) => sum + Number(value), 0);
}

/** The three clients and our drop-in have one API. */
export async function open({ module }) {
  const { Counter, Gauge, Histogram, register, Summary } = (await import(module)).default;
  const scrape = () => register.metrics();
  return {
    counter: (name, labelNames) => new Counter({ name, help: name, labelNames }),
    histogram: (name, labelNames) => new Histogram({ name, help: name, labelNames, buckets: BOUNDS }),
    gauge: (name, labelNames) => new Gauge({ name, help: name, labelNames }),
    summary: (name, labelNames) => new Summary({ name, help: name, labelNames }),
    noAttributes: {},
    add: (counter, value, labels) => (labels ? counter.inc(labels, value) : counter.inc(value)),
    record: (histogram, value, labels) => histogram.observe(labels, value),
    set: (gauge, value, labels) => gauge.set(labels, value),
    bind: (instrument, labels) => instrument.labels(labels),
    addBound: (child, value) => child.inc(value),
    recordBound: (child, value) => child.observe(value),
    setBound: (child, value) => child.set(value),
    scrape,
    collect: scrape,
    handler: async (_, response) => response.end(await scrape()),
    total: async () => totalIn(await scrape()),
  };
}
