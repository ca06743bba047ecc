/** The calls that Hotmeter and the official SDK have in common. */
export const callsOn = (meter) => ({
  takesDots: true,
  counter: (name) => meter.createCounter(name),
  histogram: (name) => meter.createHistogram(name),
  gauge: (name) => meter.createGauge(name),
  add: (counter, value, attributes) => counter.add(value, attributes),
  record: (histogram, value, attributes) => histogram.record(value, attributes),
  set: (gauge, value, attributes) => gauge.record(value, attributes),
});

/** Adds up the measurements that a reader has seen, in either temporality. `countsOf` gives `[name, count]`. */
export function tally(isDelta, countsOf) {
  let total = 0;
  return async () => {
    const counts = (await countsOf()).filter(([name]) => !name.startsWith('other_'));
    return (total = counts.reduce((sum, [, count]) => sum + count, isDelta ? total : 0));
  };
}
