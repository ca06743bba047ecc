import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
import { OURS } from '../contenders.js';

const providerWith = (views) => new MeterProvider({ readers: [new ManualMetricReader()], views });

/** `make(count)` makes that many things. If the cost is in proportion, the figure is about 1. */
const growth = (name, make) => ({
  name: `${name}: cost of each among 10,000, over among 1,000`,
  unit: 'x',
  contenders: OURS,
  rounds: 3,
  start() {
    const millisForEach = (count) => {
      const started = performance.now();
      make(count);
      return (performance.now() - started) / count;
    };
    return { round: () => millisForEach(10_000) / millisForEach(1000) };
  },
});

export const CASES = [
  growth('meters', (count) => {
    const provider = providerWith([]);
    for (let tenant = 0; tenant < count; tenant++) provider.getMeter('db', '1', { attributes: { tenant } });
  }),
  growth('instruments, under a view for each ten', (count) => {
    const views = Array.from({ length: count / 10 }, (_, i) => ({ instrumentName: `group${i}.*` }));
    const meter = providerWith(views).getMeter('m');
    for (let i = 0; i < count; i++) meter.createCounter(`group${(i / 10) | 0}.counter${i}`);
  }),
  growth('batch callbacks', (count) => {
    const meter = providerWith([]).getMeter('m');
    const gauges = [meter.createObservableGauge('g')];
    for (let i = 0; i < count; i++) meter.addBatchObservableCallback(() => {}, gauges);
  }),
];
