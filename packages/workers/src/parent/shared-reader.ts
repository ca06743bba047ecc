import { keyOf } from '@hotmeter/api/internal';
import type { AttributeSet, HistogramDataPoint } from '@hotmeter/sdk';
import type { StreamConfig } from '@hotmeter/sdk/internal';
import type { Change } from '../messages.js';
import {
  ENDED_HELD_AT,
  HELD_AT,
  type Reading,
  REMOVALS,
  REMOVED_AT,
  SharedMemory,
  TENANT,
} from '../shared-memory.js';

/** A change takes nanoseconds, unless its thread was paused in the middle or is gone. */
const QUICK_TRIES = 200;
/** Of a millisecond each. */
const MAX_WAITS = 50;
const MAX_TRIES = 1000;
const NEVER_NOTIFIED = new Int32Array(new SharedArrayBuffer(4));

/** With the time that puts it in order among all threads' changes. */
export interface TimedChange extends Change {
  readonly time: number;
}

interface Series {
  readonly slot: number;
  readonly tenant: number;
  readonly attributes: AttributeSet;
  /** What has been merged so far. */
  seen?: Reading;
  removals: number;
}

/** A slot as it was at one moment. */
interface Snapshot {
  readonly version: number;
  readonly tenant: number;
  readonly removals: number;
  readonly live: Reading;
  readonly ended: Reading | undefined;
  readonly times: { readonly endedHeld: number; readonly removed: number; readonly held: number };
}

/** The parent's view of one stream in a thread's shared memory. Each poll gives what is new. */
export class SharedReader {
  readonly #memory: SharedMemory;
  readonly #isLastValue: boolean;
  readonly #bySlot = new Map<number, Series>();
  /** Made when a single series is first asked for. */
  #byKey: Map<string, Series> | undefined;

  constructor(config: StreamConfig) {
    this.#memory = new SharedMemory(config);
    this.#isLastValue = config.aggregation.type === 'last-value';
  }

  use(buffers: readonly ArrayBufferLike[]): void {
    for (const [i, slab] of this.#memory.slabs.entries()) slab.use(buffers[i]!);
  }

  open(slot: number, tenant: number, attributes: AttributeSet): void {
    const previous = this.#bySlot.get(slot);
    if (previous) this.#drop(previous);
    const series = { slot, tenant, attributes, removals: 0 };
    this.#bySlot.set(slot, series);
    this.#byKey?.set(keyOf(attributes), series);
  }

  /** Reads one series at a time. Those that are opened meanwhile may wait for the next poll. */
  *pollEach(): Generator<TimedChange[]> {
    const slots = [...this.#bySlot.keys()];
    for (const slot of slots) {
      const series = this.#bySlot.get(slot);
      if (series) yield this.#poll(series);
    }
  }

  pollOne(key: string): TimedChange[] {
    this.#byKey ??= new Map([...this.#bySlot.values()].map((series) => [keyOf(series.attributes), series]));
    const series = this.#byKey.get(key);
    return series ? this.#poll(series) : [];
  }

  #drop(series: Series): void {
    this.#bySlot.delete(series.slot);
    const key = this.#byKey && keyOf(series.attributes);
    if (key && this.#byKey!.get(key) === series) this.#byKey!.delete(key);
  }

  #poll(series: Series): TimedChange[] {
    const memory = this.#memory;
    const { slot, attributes } = series;
    const snapshot = this.#snapshot(series);
    if (!snapshot) return [];
    const { version, tenant, removals, live, ended, times } = snapshot;
    // A thread frees a slot only after all of it was read.
    if (tenant !== series.tenant) {
      this.#drop(series);
      return [];
    }
    const changes: TimedChange[] = [];
    if (ended) {
      const point = this.#advance(series, 'ended', ended);
      if (point) changes.push({ attributes, point, time: times.endedHeld });
      changes.push({ attributes, point: undefined, time: times.removed });
    }
    const point = this.#advance(series, 'live', live);
    if (point) changes.push({ attributes, point, time: times.held });
    series.removals = removals;
    memory.acknowledge(slot, version, live);
    return changes;
  }

  /**
   * Reads until the thread was not changing the slot meanwhile. A thread that was ended in the middle has left it
   * whole. If the slot never holds still, its values wait for the next poll.
   */
  #snapshot({ slot, removals: seenRemovals }: Series): Snapshot | undefined {
    const memory = this.#memory;
    const { words, cells } = memory.marks;
    let waits = 0;
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const version = memory.version(slot);
      const removals = words[memory.wordAt(slot, REMOVALS)]!;
      const snapshot = {
        version,
        tenant: words[memory.wordAt(slot, TENANT)]!,
        removals,
        live: memory.read('live', slot),
        ended: removals === seenRemovals ? undefined : memory.read('ended', slot),
        times: {
          endedHeld: cells[memory.cellAt(slot, ENDED_HELD_AT)]!,
          removed: cells[memory.cellAt(slot, REMOVED_AT)]!,
          held: cells[memory.cellAt(slot, HELD_AT)]!,
        },
      };
      const isSteady = memory.version(slot) === version;
      if (isSteady && (version % 2 === 0 || waits === MAX_WAITS)) return snapshot;
      if (!isSteady) waits = 0;
      if (!isSteady || tries < QUICK_TRIES) continue;
      Atomics.wait(NEVER_NOTIFIED, 0, 0, 1);
      waits++;
    }
    return undefined;
  }

  /** What was recorded between the last reading and this one, as much of a point as it takes to merge it. */
  #advance(series: Series, side: 'live' | 'ended', now: Reading): Reading['point'] | undefined {
    const { seen } = series;
    if (seen ? !hasMoved(seen, now) : now.misses === 0) return undefined;
    const { point } = now;
    if ('value' in point) {
      series.seen = now;
      const before = this.#isLastValue ? 0 : ((seen?.point as typeof point | undefined)?.value ?? 0);
      return { ...point, value: difference(point.value, before) };
    }
    const before = seen?.point as HistogramDataPoint | undefined;
    // Its sum may be a measurement ahead of its counts. That waits for the count.
    if (point.count === (before?.count ?? 0)) return undefined;
    series.seen = now;
    return {
      ...point,
      ...this.#memory.takeExtremes(side, series.slot),
      sum: difference(point.sum!, before?.sum ?? 0),
      bucketCounts: point.bucketCounts.map((count, i) => count - (before?.bucketCounts[i] ?? 0)),
    };
  }
}

function hasMoved(seen: Reading, now: Reading): boolean {
  if (seen.misses !== now.misses || seen.countdowns !== now.countdowns) return true;
  return 'value' in seen.point && 'value' in now.point && !Object.is(seen.point.value, now.point.value);
}

/** A total that has run over to infinity has nothing more to add. */
function difference(now: number, before: number): number {
  return Number.isFinite(before) ? now - before : 0;
}
