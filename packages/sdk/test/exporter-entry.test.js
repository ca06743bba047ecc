import { MeterProvider } from '@hotmeter/sdk';
import * as entry from '@hotmeter/sdk/exporter';
import { describe, expect, test, vi } from 'vitest';
import { codes, messages, pointsOf, setEnv, setUp } from '../../../test/support/harness.js';

const { addPoints, downscale, PullMetricExporter, readerRules, readOptions, readVariable, rules, wasReset } =
  entry;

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

test('downscale joins neighbouring buckets', () => {
  expect(downscale({ offset: -1, bucketCounts: [1, 2, 3, 4] }, 1)).toEqual({
    offset: -1,
    bucketCounts: [1, 5, 4],
  });
});

describe('points', () => {
  const point = (start, fields) => ({
    attributes: {},
    startTimeUnixNano: start,
    timeUnixNano: start + 5n,
    exemplars: [],
    ...fields,
  });
  const explicit = (explicitBounds, count) =>
    point(1n, { explicitBounds, bucketCounts: [count, 0], count, sum: count });
  const exponential = (scale, offset) =>
    point(1n, {
      scale,
      count: 2,
      zeroCount: 1,
      positive: { offset, bucketCounts: [1] },
      negative: { offset: 0, bucketCounts: [] },
    });

  test('add up over the time of both, unless their kinds or bounds differ', () => {
    expect(addPoints(point(3n, { value: 1 }), point(1n, { value: 2 }))).toEqual(
      point(1n, { value: 3, timeUnixNano: 8n }),
    );
    expect(addPoints(explicit([5], 1), explicit([5], 2))).toEqual(explicit([5], 3));
    expect(addPoints(explicit([5], 1), explicit([6], 2))).toBeUndefined();
    expect(addPoints(explicit([5], 1), exponential(0, 0))).toBeUndefined();
  });

  test.each([
    [[3, 8], [1, 3], 1, 2],
    [[3, 0], [3, 319], 3, 320],
    [[3, 0], [3, 320], 2, 161],
  ])('exponential buckets at %j and %j add up at the finest scale that fits', (a, b, scale, length) => {
    const sum = addPoints(exponential(...a), exponential(...b));
    expect(sum).toMatchObject({ scale, count: 4, zeroCount: 2 });
    expect(sum.positive.bucketCounts).toEqual([1, ...Array.from({ length: length - 2 }, () => 0), 1]);
  });

  test('were reset if the total fell, whatever their starts', () => {
    expect(wasReset(point(1n, { value: 2 }), point(1n, { value: 1 }))).toBe(true);
    expect(wasReset(point(1n, { value: 2 }), point(9n, { value: 2 }))).toBe(false);
    expect(wasReset(explicit([5], 2), explicit([5], 1))).toBe(true);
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
