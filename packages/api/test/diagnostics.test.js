import { setDiagnosticHandler } from '@hotmeter/api';
import { expect, test, vi } from 'vitest';
import { setEnv, setUp } from '../../../test/support/harness.js';

function printed() {
  setDiagnosticHandler(undefined);
  return vi.spyOn(console, 'warn').mockImplementation(() => {}).mock.calls;
}

test('by default, a warning is printed once for each cause and instrument', () => {
  const calls = printed();
  const { meter } = setUp();
  for (const name of ['a', 'a', 'b']) for (const value of [NaN, -1]) meter.createCounter(name).add(value);
  expect(calls.flat()).toEqual([
    '[hotmeter] invalid-value: Instrument "a" of meter "test": NaN was dropped. Record a finite number that is not negative.',
    expect.stringContaining('Instrument "b"'),
  ]);
});

test.each(['none', ' NONE\r', 'error', '"error"', " 'None' "])(
  'OTEL_LOG_LEVEL=%j silences warnings',
  (level) => {
    const calls = printed();
    setEnv({ OTEL_LOG_LEVEL: level });
    setUp().meter.createCounter('silent').add(NaN);
    expect(calls).toEqual([]);
  },
);

test('a handler that throws, rejects or records badly itself harms nothing', async () => {
  const { meter, values } = setUp();
  const handlers = [
    () => JSON.parse('{'),
    () => Promise.reject(new Error('no')),
    () => meter.createCounter(`again${Math.random()}`).add(NaN),
  ];
  handlers.forEach((handler, i) => {
    setDiagnosticHandler(handler);
    meter.createCounter(`c${i}`).add(1, { bad: Symbol() });
  });
  expect(await values()).toEqual([
    [{}, 1],
    [{}, 1],
    [{}, 1],
  ]);
});

test('no control code or direction mark in a printed diagnostic reaches the terminal', async () => {
  const calls = printed();
  const { meter, collect } = setUp();
  const evil = 'a\u001b[2J\r\n\u007f\u009b\u202e\u2066\ud800é';
  meter.createCounter(evil).add(NaN, { [evil]: Symbol() });
  meter.createObservableGauge('g').addCallback(() => {
    throw new Error(evil);
  });
  await collect();
  expect(calls.length).toBeGreaterThan(2);
  expect(calls.join()).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
  expect(calls.join()).toContain('a%1B[2J%0D%0A%7F%C2%9B%E2%80%AE%E2%81%A6\ud800é');
});
