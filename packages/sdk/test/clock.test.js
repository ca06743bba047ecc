import { PullMetricExporter } from '@hotmeter/sdk/exporter';
import { expect, test, vi } from 'vitest';
import { pointsOf, setUp } from '../../../test/support/harness.js';

const NOON = Date.UTC(2030, 0, 1, 12);
const millisOf = (nanos) => Number(nanos / 1_000_000n);

/** Returns a function that sets the wall clock, records to every kind of series, and collects. */
function recordingAt(temporality) {
  vi.useFakeTimers({ toFake: ['Date'], now: NOON });
  const { meter, points } = setUp({ temporality });
  const counter = meter.createCounter('c');
  meter.createObservableCounter('o').addCallback((result) => result.observe(1));
  return (time, { removes } = {}) => {
    vi.setSystemTime(time);
    counter.add(1);
    if (removes) counter.remove();
    return points();
  };
}

test.each(['cumulative', 'delta'])(
  'a small step back of the clock leaves %s intervals in order',
  async (kind) => {
    const at = recordingAt(kind);
    let before = await at(NOON + 1000);
    for (const time of [NOON - 60_000, NOON - 50_000, NOON + 200_000]) {
      const points = await at(time);
      for (const [i, point] of points.entries()) {
        expect(point.timeUnixNano).toBeGreaterThan(before[i].timeUnixNano);
        expect(point.startTimeUnixNano).toBe(
          before[i][kind === 'delta' ? 'timeUnixNano' : 'startTimeUnixNano'],
        );
      }
      before = points;
    }
    expect(millisOf(before[0].timeUnixNano)).toBe(NOON + 200_000);
  },
);

test.each([
  ['cumulative', false],
  ['cumulative', true],
  ['delta', false],
])('a large step back is followed, and no %s point starts after its end', async (kind, removes) => {
  const at = recordingAt(kind);
  await at(NOON + 1000);
  const points = await at(5000, { removes });
  expect(points.map((point) => [millisOf(point.startTimeUnixNano), millisOf(point.timeUnixNano)])).toEqual([
    [5000, 5000],
    [5000, 5000],
  ]);
});

test('a series that begins while a collection pauses does not start after its end', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: NOON });
  class Pausing extends PullMetricExporter {
    points = async () => pointsOf((await this.collect()).value);
  }
  const reader = new Pausing({}, async () => {
    vi.setSystemTime(NOON + 5);
    meter.createCounter('second').add(1);
  });
  const { meter } = setUp({ readers: [reader] });
  meter.createCounter('first').add(1);
  meter.createCounter('second');
  const [, second] = await reader.points();
  expect([second.startTimeUnixNano, second.timeUnixNano].map(millisOf)).toEqual([NOON + 5, NOON + 5]);
});
