import type { PerformanceEntry } from 'node:perf_hooks';
import { guarded } from '../diagnostics.js';
import { getMeter, SECONDS } from '../meter.js';
import { rivalsOf, unlessRivalRecords } from '../official.js';
import type { Stop } from '../shared.js';
import { observe } from './observe.js';

const HEAP = {
  'v8js.memory.heap.used': ['up-down-counter', 'By', 'Heap Memory size allocated.'],
  'v8js.memory.heap.space.size': [
    'up-down-counter',
    'By',
    'Total heap memory size pre-allocated for a heap space.',
  ],
  'v8js.memory.heap.space.available_size': ['up-down-counter', 'By', 'Heap space available size.'],
  'v8js.memory.heap.space.physical_size': ['up-down-counter', 'By', 'Committed size of a heap space.'],
  // The conventions have no names for these two. The limit is a gauge, since each heap has its own.
  'nodejs.memory.heap.limit': ['gauge', 'By', 'The size that the heap cannot grow past.'],
  'nodejs.memory.external': [
    'up-down-counter',
    'By',
    'Memory outside the heap that objects hold, such as buffers.',
  ],
} as const;

const RESOURCES = {
  'v8js.resource.active': ['gauge', '{resource}', 'Active resources that keep the event loop alive.'],
} as const;

const GC_DURATION = 'v8js.gc.duration';

export function watchHeap(): Stop {
  return observe(HEAP, (report) => {
    const v8 = process.getBuiltinModule('node:v8');
    for (const space of v8.getHeapSpaceStatistics()) {
      const attributes = { 'v8js.heap.space.name': space.space_name };
      report('v8js.memory.heap.used', space.space_used_size, attributes);
      report('v8js.memory.heap.space.size', space.space_size, attributes);
      report('v8js.memory.heap.space.available_size', space.space_available_size, attributes);
      report('v8js.memory.heap.space.physical_size', space.physical_space_size, attributes);
    }
    const heap = v8.getHeapStatistics();
    report('nodejs.memory.heap.limit', heap.heap_size_limit);
    report('nodejs.memory.external', heap.external_memory);
  });
}

export function watchResources(): Stop {
  // A type that has been seen goes on as 0, so that a graph shows the fall.
  const counts = new Map<string, number>();
  return observe(RESOURCES, (report) => {
    for (const type of counts.keys()) counts.set(type, 0);
    for (const type of process.getActiveResourcesInfo()) counts.set(type, (counts.get(type) ?? 0) + 1);
    for (const [type, count] of counts) report('v8js.resource.active', count, { 'v8js.resource.type': type });
  });
}

export function watchGarbageCollection(): Stop {
  const { constants, PerformanceObserver } = process.getBuiltinModule('node:perf_hooks');
  const types = new Map<unknown, string>([
    [constants.NODE_PERFORMANCE_GC_MAJOR, 'major'],
    [constants.NODE_PERFORMANCE_GC_INCREMENTAL, 'incremental'],
    [constants.NODE_PERFORMANCE_GC_WEAKCB, 'weakcb'],
  ]);
  const durations = getMeter().createHistogram(GC_DURATION, {
    ...SECONDS,
    description: 'Garbage collection duration.',
  });
  const write = guarded((entries: readonly (PerformanceEntry & { detail?: unknown })[]) => {
    for (const { duration, detail } of entries) {
      // The other kinds are V8's collectors for the young generation.
      const type = types.get((detail as { kind: number }).kind) ?? 'minor';
      durations.record(duration / 1000, { 'v8js.gc.type': type });
    }
  });
  const rivals = rivalsOf(GC_DURATION);
  rivals.find();
  const record = guarded((entries: readonly PerformanceEntry[]) => {
    if (rivals.find()) void unlessRivalRecords(GC_DURATION, () => write(entries));
    else write(entries);
  });
  const observer = new PerformanceObserver((list) => record(list.getEntries()));
  observer.observe({ entryTypes: ['gc'] });
  return () => observer.disconnect();
}
