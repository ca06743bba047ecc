import { MeterProvider } from '@hotmeter/sdk';
import * as entry from '@hotmeter/sdk/exporter';
import { describe, expect, test, vi } from 'vitest';
import { codes, messages, pointsOf, setEnv, setUp } from '../../../test/support/harness.js';

const { addPoints, downscale, PullMetricExporter, readerRules, readOptions, readVariable, rules } = entry;

class Pulled extends PullMetricExporter {
  async values() {
    const result = await this.collect();
    return result.ok ? pointsOf(result.value).map(({ value }) => value) : result.error.kind;
  }
}

function pulled(options, pause) {
  const exporter = new Pulled(options, pause);
  const provider = new MeterProvider({ readers: [exporter] });
  provider.getMeter('m').createCounter('c').add(3);
  return { exporter, provider };
}

describe('a pull exporter', () => {
  test('is a reader, which has options of its own and ends with its provider', async () => {
    const { exporter, provider } = pulled({ temporality: 'delta', port: 1 });
    expect([await exporter.values(), await exporter.values(), codes()]).toEqual([[3], [], []]);
    expect([await provider.forceFlush(), await provider.shutdown()]).toEqual([{ ok: true }, { ok: true }]);
    expect(await exporter.values()).toBe('already-shutdown');
  });

  test('waits for its pause during a collection', async () => {
    const order = [];
    const pause = () => new Promise(setImmediate).then(() => order.push('paused'));
    order.push(await pulled({}, pause).exporter.values());
    expect([order[0], order.at(-1)]).toEqual(['paused', [3]]);
  });

  test('never pauses under delta', async () => {
    const pause = vi.fn();
    expect(await pulled({ temporality: 'delta' }, pause).exporter.values()).toEqual([3]);
    expect(pause).not.toHaveBeenCalled();
  });
});

describe('addPoints', () => {
  async function pointOf(aggregation, values) {
    const { meter, points } = setUp({ views: [{ instrumentName: 'h', aggregation }] });
    for (const value of values) meter.createHistogram('h').record(value);
    return (await points())[0];
  }

  test.each([
    { type: 'sum' },
    { type: 'explicit-bucket-histogram' },
    { type: 'explicit-bucket-histogram', recordMinMax: false },
    { type: 'exponential-histogram', maxSize: 160 },
    { type: 'exponential-histogram', maxSize: 2 },
  ])('gives what one series of all the values has: %j', async (aggregation) => {
    for (const [first, second] of [
      [
        [0, 1.5, 2],
        [0.25, 4096],
      ],
      [[0], [7]],
      [[2 ** -1000], [2 ** 1000]],
    ]) {
      const a = await pointOf(aggregation, first);
      const b = await pointOf(aggregation, second);
      expect(
        addPoints(
          { ...a, startTimeUnixNano: 2n, timeUnixNano: 3n },
          { ...b, startTimeUnixNano: 1n, timeUnixNano: 4n },
          aggregation.maxSize,
        ),
      ).toEqual({
        ...(await pointOf(aggregation, [...first, ...second])),
        startTimeUnixNano: 1n,
        timeUnixNano: 4n,
      });
    }
  });

  test('refuses points of other kinds or bounds', async () => {
    const explicit = (boundaries) => pointOf({ type: 'explicit-bucket-histogram', boundaries }, [1]);
    expect(addPoints(await explicit([1]), await explicit([2]))).toBeUndefined();
    expect(addPoints(await explicit([1]), await pointOf({ type: 'sum' }, [1]))).toBeUndefined();
  });
});

test('downscale joins neighbouring buckets', () => {
  expect(downscale({ offset: -1, bucketCounts: [1, 2, 3, 4] }, 1)).toEqual({
    offset: -1,
    bucketCounts: [1, 5, 4],
  });
});

test('options and variables are read by rules, and bad ones are reported', () => {
  setEnv({ MY_PORT: ' "80" ' });
  const table = { temporality: readerRules.temporality, port: rules.integer(0) };
  expect(readOptions('Mine', { temporality: 'DELTA', port: -1, prot: 1 }, table)).toEqual({
    temporality: 'delta',
  });
  expect(messages()).toMatch(/Mine: there is no option "prot"[^]*Mine: port must be/);
  expect(readVariable('MY_PORT', table.port)).toBe(80);
});

test('withTimeout aborts late work, and runInBackground can be cancelled', async () => {
  vi.useFakeTimers();
  const late = vi.fn(() => new Promise(() => {}));
  const [kept, cancelled] = [vi.fn().mockRejectedValue(new Error('unheard')), vi.fn()];
  const result = entry.withTimeout('The upload', 10, late);
  entry.runInBackground(5, kept);
  entry.runInBackground(5, cancelled)();
  await vi.advanceTimersByTimeAsync(10);
  expect((await result).error).toEqual({ kind: 'timeout', message: 'The upload timed out after 10 ms.' });
  expect([late.mock.calls[0][0].aborted, kept.mock.calls.length, cancelled.mock.calls.length]).toEqual([
    true,
    1,
    0,
  ]);
});

test('no function throws, rejects or hangs on bad arguments', async () => {
  vi.useFakeTimers();
  const { meter, collect } = setUp();
  meter.createCounter('c').add(1);
  const cyclic = {};
  cyclic.self = cyclic;
  const bad = [undefined, null, 0, NaN, 'text', Symbol(), cyclic, Object.create(null), await collect()];
  const functions = Object.values(entry).filter(
    (it) => typeof it === 'function' && it !== PullMetricExporter,
  );
  const calls = functions.flatMap((call) =>
    bad.flatMap((first) => bad.map(async (rest) => call(first, rest, rest, rest))),
  );
  const outcomes = Promise.allSettled(calls);
  await vi.runAllTimersAsync();
  expect((await outcomes).filter(({ status }) => status === 'rejected')).toEqual([]);
});
