import { expect, test } from 'vitest';
import { launch } from './support/programs.js';

test('the demo counts exactly the requests that it sent', async () => {
  const { code, stdout, stderr } = await launch(process.execPath, ['examples/http-server/main.js']).ended;
  const numbers = (pattern) =>
    [...stdout.matchAll(pattern)].map(([, digits]) => Number(digits.replaceAll(',', '')));
  expect([code, stderr]).toEqual([0, '']);
  expect([numbers(/ count ([\d,]+)/g).reduce((a, b) => a + b)]).toEqual(numbers(/Sent ([\d,]+)/g));
  expect(stdout).toMatch(/router\.sent[^]*http\.route=\/health +[1-9]/);
});
