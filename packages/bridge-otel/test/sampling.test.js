import { registerWithOpenTelemetry } from '@hotmeter/bridge-otel';
import { ManualMetricReader } from '@hotmeter/sdk';
import * as otel from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { reading, setUp } from '../../../test/support/harness.js';

const { random } = Math;
let manager;

beforeEach(() => {
  let seed = 1;
  Math.random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  manager = new AsyncLocalStorageContextManager().enable();
  otel.context.setGlobalContextManager(manager);
});

afterEach(() => {
  Math.random = random;
  otel.metrics.disable();
  otel.context.disable();
});

const spanIdOf = (number) => (number + 1).toString(16).padStart(16, '0');

function inSpan(number, work, traceFlags = 1) {
  const span = { traceId: 'ab'.repeat(16), spanId: spanIdOf(number), traceFlags };
  otel.context.with(otel.trace.setSpanContext(otel.ROOT_CONTEXT, span), work);
}

describe.each(['bound', 'unbound'])('%s', (how) => {
  function traced(kind, options) {
    const { provider, meter, points } = setUp(options);
    registerWithOpenTelemetry(provider);
    const instrument = meter[`create${kind}`]('i');
    const verb = kind === 'Counter' ? 'add' : 'record';
    const handle = instrument.bind({ a: 1 });
    return {
      record: how === 'bound' ? (value) => handle[verb](value) : (value) => instrument[verb](value, { a: 1 }),
      points,
      exemplars: async () => (await points())[0].exemplars,
    };
  }

  test.each(['cumulative', 'delta'])(
    'a series that turns quiet keeps its exemplar: %s',
    async (temporality) => {
      const { record, exemplars } = traced('Counter', { temporality });
      for (let interval = 0; interval < 3; interval++) {
        inSpan(0, () => {
          for (let i = 0; i < 100_000; i++) record(1);
        });
        await exemplars();
        for (let i = 0; i < 100; i++) record(1);
        inSpan(7, () => record(2));
        expect(await exemplars()).toMatchObject([{ value: 2, spanId: spanIdOf(7) }]);
      }
    },
  );

  test.each(['explicit-bucket-histogram', 'exponential-histogram'])(
    'the one slow request among a million fast ones keeps its exemplar: %s',
    async (type) => {
      const { record, points } = traced('Histogram', { views: [{ aggregation: { type } }] });
      const fast = () => {
        for (let i = 0; i < 500_000; i++) record(1 + (i % 4));
      };
      for (let interval = 1; interval < 3; interval++) {
        inSpan(0, fast);
        inSpan(interval, () => record(9000));
        inSpan(0, fast);
        const [{ count, exemplars }] = await points();
        expect(count).toBe(interval * 1_000_001);
        expect(exemplars).toContainEqual(
          expect.objectContaining({ value: 9000, spanId: spanIdOf(interval) }),
        );
      }
    },
  );

  test.each([300, 3000, 30_000])(
    'with one in a hundred of %i calls sampled, nearly every interval has an exemplar',
    async (calls) => {
      const { record, exemplars } = traced('Counter');
      let found = 0;
      for (let interval = 0; interval < 100; interval++) {
        for (let i = 0; i < calls; i++) {
          if (i % 100 === 99) inSpan(i, () => record(1));
          else record(1);
        }
        found += (await exemplars()).length;
      }
      expect(found).toBeGreaterThanOrEqual(98);
    },
  );

  test('an exemplar comes from any part of the interval, with the span that it was made in', async () => {
    const { record, exemplars } = traced('Gauge');
    const chosen = [0, 0, 0, 0];
    for (let interval = 0; interval < 400; interval++) {
      for (const quarter of chosen.keys()) {
        inSpan(quarter, () => {
          for (let i = 0; i < 2000; i++) record(quarter);
        });
      }
      const [{ value, spanId }] = await exemplars();
      expect(spanId).toBe(spanIdOf(value));
      chosen[value]++;
    }
    for (const count of chosen) expect(Math.abs(count - 100)).toBeLessThan(35);
  });

  test("a view's own reservoir is offered every measurement that passes the filter", () => {
    let offers = 0;
    const exemplarReservoir = () => ({ offer: () => offers++, collect: () => [] });
    const { record } = traced('Counter', { views: [{ exemplarReservoir }] });
    for (let i = 0; i < 10_000; i++) inSpan(0, () => record(1), i % 2);
    expect(offers).toBe(5000);
  });

  test('few calls of a busy series ask for the active span', () => {
    const { record } = traced('Counter');
    const active = vi.spyOn(manager, 'active');
    for (let i = 0; i < 1_000_000; i++) record(1);
    expect(active.mock.calls.length).toBeLessThan(3000);
  });

  test("each reader's interval has its own first calls", async () => {
    const [often, seldom] = ['delta', 'cumulative'].map((temporality) =>
      reading(new ManualMetricReader({ temporality })),
    );
    const { record } = traced('Counter', { readers: [seldom.reader, often.reader] });
    for (let i = 0; i < 100_000; i++) record(1);
    await often.points();
    inSpan(3, () => record(1));
    expect(await often.points()).toMatchObject([{ value: 1, exemplars: [{ spanId: spanIdOf(3) }] }]);
    expect(await seldom.points()).toMatchObject([{ value: 100_001 }]);
  });
});

test("the bridge leaves the official API's global as plain data", () => {
  otel.context.disable();
  registerWithOpenTelemetry(setUp().provider);
  const api = globalThis[Symbol.for('opentelemetry.js.api.1')];
  expect(Object.getOwnPropertyDescriptor(api, 'context')).toBeUndefined();
});
