import { expect } from 'vitest';

/** Checks that the demo's table counts exactly the requests that the demo sent, and that its handles worked. */
export function expectDemoCounted(output) {
  const numbers = (pattern) =>
    [...output.matchAll(pattern)].map(([, digits]) => Number(digits.replaceAll(',', '')));
  expect([numbers(/ count ([\d,]+)/g).reduce((a, b) => a + b)]).toEqual(numbers(/Sent ([\d,]+)/g));
  expect(output).toMatch(/router\.sent[^]*http\.route=\/health +[1-9]/);
}
