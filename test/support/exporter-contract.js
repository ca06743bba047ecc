import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { describe, expect, test } from 'vitest';
import { codes, setUp } from './harness.js';

async function collection() {
  const { meter, collect } = setUp();
  meter.createCounter('contract.counter').add(1, { kind: 'a' });
  meter.createGauge('contract.gauge').record(-0.5);
  meter.createHistogram('contract.histogram').record(3);
  return collect();
}

/**
 * What every push exporter promises. `create(options)` gives the exporter, and `delivered()`: the names of
 * the metrics that have reached its destination.
 */
export function exporterContract(name, create) {
  const signal = new AbortController().signal;
  const refused = (kind) => ({ ok: false, error: { kind, message: expect.any(String) } });

  describe(`${name} keeps the exporter contract`, () => {
    test('delivers a batch of aggregated metrics, and leaves it unchanged', async () => {
      const { exporter, delivered } = await create();
      const metrics = await collection();
      const before = structuredClone(metrics);
      expect(await exporter.export(metrics, { signal })).toEqual({ ok: true });
      expect(delivered()).toEqual(['contract.counter', 'contract.gauge', 'contract.histogram']);
      expect(metrics).toEqual(before);
      expect(await exporter.forceFlush()).toEqual({ ok: true });
      expect(await exporter.shutdown()).toEqual({ ok: true });
      expect(codes()).toEqual([]);
    });

    test('refuses everything after shutdown', async () => {
      const { exporter, delivered } = await create();
      await exporter.shutdown();
      expect(await exporter.export(await collection(), { signal })).toEqual(refused('already-shutdown'));
      expect(await exporter.forceFlush()).toEqual(refused('already-shutdown'));
      expect(await exporter.shutdown()).toEqual(refused('already-shutdown'));
      expect(delivered()).toEqual([]);
    });

    test('does not begin an export that is already aborted', async () => {
      const { exporter, delivered } = await create();
      expect(await exporter.export(await collection(), { signal: AbortSignal.abort() })).toEqual(
        refused('timeout'),
      );
      expect(delivered()).toEqual([]);
    });

    test.each([undefined, null, 7, {}])('returns a failure for %s instead of metrics', async (input) => {
      const { exporter } = await create();
      expect(await exporter.export(input)).toEqual(refused('internal-failure'));
    });

    test('gets the last measurements when its provider shuts down', async () => {
      const { exporter, delivered } = await create();
      const provider = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter })] });
      provider.getMeter('test').createCounter('last').add(1);
      expect(await provider.shutdown()).toEqual({ ok: true });
      expect(delivered()).toEqual(['last']);
    });

    test('tells its reader which temporality it wants', async () => {
      const { exporter, delivered } = await create({ temporality: 'delta' });
      const provider = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter })] });
      provider.getMeter('test').createCounter('once').add(1);
      await provider.forceFlush();
      await provider.shutdown();
      expect(delivered()).toEqual(['once']);
    });
  });
}
