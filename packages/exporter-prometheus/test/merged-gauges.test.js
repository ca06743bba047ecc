import { expect, test } from 'vitest';
import { diagnostics } from '../../../test/support/harness.js';
import { scraped } from './support.js';

test.each([
  [{ partition: 3 }, { partition: '3' }],
  [{ ready: true }, { ready: 'true' }],
  [{ 'a.b': 'x' }, { a_b: 'x' }],
  [{}, { empty: '' }],
])('a gauge with both %j and %j shows neither, and that is reported once', async (first, second) => {
  const { meter, samples } = scraped();
  meter.createGauge('lag').record(10, first);
  await samples();
  expect(diagnostics).toEqual([]);

  meter.createGauge('lag').record(20, second);
  expect(await samples()).toEqual([]);
  meter.createGauge('lag').record(30, { other: 'set' });
  expect(await samples()).toEqual([expect.stringMatching(/^lag\S* 30$/)]);
  expect(diagnostics).toMatchObject([
    { code: 'name-conflict', message: expect.stringContaining('a series of the gauge "lag" is left out') },
  ]);
});
