import type { PerformanceEntry } from 'node:perf_hooks';
import type { HeapSpaceInfo } from 'node:v8';
import { attempt } from '@hotmeter/api/internal';
import type { Gauge } from '../metrics/gauge.js';
import { Histogram } from '../metrics/histogram.js';
import { loadPerfHooks, loadV8 } from '../node-modules.js';
import { createGauge, ifImplemented, optionsOf, refillGauge, setGauge, type Setup } from './setup.js';

export function addHeapSize(setup: Setup): void {
  function collect(): void {
    // It throws if the process has no file descriptor left.
    const usage = attempt(() => process.memoryUsage());
    setGauge(setup, total, usage?.heapTotal);
    setGauge(setup, used, usage?.heapUsed);
    setGauge(setup, external, usage?.external);
  }

  const total = createGauge(setup, 'nodejs_heap_size_total_bytes', 'Bytes that V8 holds for its heap.', {
    collect,
  });
  const used = createGauge(setup, 'nodejs_heap_size_used_bytes', "Bytes of objects in V8's heap.");
  const external = createGauge(
    setup,
    'nodejs_external_memory_bytes',
    'Bytes outside the heap that objects hold, such as buffers.',
  );
}

export function addHeapSpaces(setup: Setup): void {
  const v8 = loadV8();
  if (!ifImplemented(() => v8.getHeapSpaceStatistics())) return;

  function collect(): void {
    const spaces = v8.getHeapSpaceStatistics();
    const refill = (gauge: Gauge, field: Exclude<keyof HeapSpaceInfo, 'space_name'>) => {
      const sizes = spaces.map((space) => [space.space_name.replace(/_space$/, ''), space[field]] as const);
      refillGauge(setup, gauge, 'space', sizes);
    };
    refill(total, 'space_size');
    refill(used, 'space_used_size');
    refill(available, 'space_available_size');
  }

  const createSize = (size: string, words: string, more?: { collect(): void }) =>
    createGauge(setup, `nodejs_heap_space_size_${size}_bytes`, `Bytes ${words} each space of V8's heap.`, {
      labelNames: ['space'],
      ...more,
    });
  const total = createSize('total', 'held for', { collect });
  const used = createSize('used', 'of objects in');
  const available = createSize('available', 'still free in');
}

export function addGarbageCollection(setup: Setup): void {
  const { constants, PerformanceObserver } = loadPerfHooks();
  const help = 'Seconds that each garbage collection took, by kind.';
  const durations = new Histogram({
    ...optionsOf(setup, 'nodejs_gc_duration_seconds', help, ['kind']),
    buckets: setup.gcDurationBuckets,
  });
  const kinds = new Map<unknown, string>([
    [constants.NODE_PERFORMANCE_GC_MAJOR, 'major'],
    [constants.NODE_PERFORMANCE_GC_INCREMENTAL, 'incremental'],
    [constants.NODE_PERFORMANCE_GC_WEAKCB, 'weakcb'],
  ]);
  function observe({ duration, detail }: PerformanceEntry & { detail?: unknown }): void {
    // The other kinds are V8's collectors for the young generation.
    const kind = kinds.get((detail as { kind: number }).kind) ?? 'minor';
    durations.observe({ kind, ...setup.labels }, duration / 1000);
  }
  // An observer does not keep the process alive.
  new PerformanceObserver((list) => list.getEntries().forEach(observe)).observe({ entryTypes: ['gc'] });
}
