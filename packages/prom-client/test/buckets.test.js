import ours from '@hotmeter/prom-client';
import original from 'prom-client-original';
import { expect, test } from 'vitest';

function outcomeOf(call) {
  try {
    return call();
  } catch (error) {
    return error.constructor;
  }
}

test.each(['linearBuckets', 'exponentialBuckets'])("%s gives the original's bounds and errors", (helper) => {
  for (const start of [-1, 0, 0.001, 0.1, 1, NaN]) {
    for (const step of [-1, 0, 0.1, 1, 1.1, 1.7, 2]) {
      for (const count of [-1, 0, 0.5, 1, 2.5, 30, null]) {
        const call = (client) => outcomeOf(() => client[helper](start, step, count));
        expect(call(ours), `${start}, ${step}, ${count}`).toEqual(call(original));
      }
    }
  }
});
