import { metrics } from '@hotmeter/api/experimental';
import { connectToParent } from '@hotmeter/workers';

connectToParent();

const meter = metrics.getMeter('collatz');
const steps = meter.createCounter('collatz.steps');
const halvings = steps.bind({ step: 'halve' });
const triplings = steps.bind({ step: 'triple' });
const lengths = meter.createHistogram('collatz.length', { unit: '{step}' }).bind();

export default function walk({ from, to }) {
  for (let start = from; start <= to; start++) {
    let length = 0;
    for (let n = start; n > 1; length++) {
      (n % 2 ? triplings : halvings).add(1);
      n = n % 2 ? 3 * n + 1 : n / 2;
    }
    lengths.record(length);
  }
}
