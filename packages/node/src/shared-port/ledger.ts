// The arithmetic over processes' reports. The ledger is the totals of those that have ended.
import type { Metric, ScopeMetrics } from '@hotmeter/sdk';
import { stepCounter, type Steps } from '@hotmeter/sdk/internal';
import {
  type Block,
  groupByMetric,
  isTotal,
  type Point,
  type Report,
  sum,
  toBlocks,
  withoutExemplars,
} from './series.js';

/** Of the series that no live process has. Beyond it, those that were added to longest ago are dropped. */
const MAX_ORPHANED_SERIES = 10_000;

export interface LiveReport {
  readonly pid: number;
  readonly report: Report;
}

interface Sum {
  readonly key: string;
  point: Point;
}

/** A new ledger, which also has the totals of `ended`. */
export function* absorb(ledger: Report, ended: readonly Report[], live: readonly Report[]): Steps<Report> {
  const isStepFull = stepCounter();
  const holders = groupByMetric([...live, ...ended].flat().filter(({ isAbsent }) => !isAbsent));
  const metrics = [];
  const orphans = [];
  const totals = [ledger, ...ended].flat().filter(({ info }) => isTotal(info));
  for (const [metricKey, blocks] of groupByMetric(totals)) {
    const held = yield* keysOf(holders.get(metricKey) ?? []);
    const sums = yield* sumsOf(blocks, held);
    metrics.push({ info: blocks[0]!.info, sums });
    for (const { key, point } of sums.values()) {
      if (!held.has(key)) orphans.push({ sums, key, time: Number(point.timeUnixNano) });
      if (isStepFull()) yield;
    }
  }
  if (orphans.length > MAX_ORPHANED_SERIES) orphans.sort((a, b) => b.time - a.time);
  for (const { sums, key } of orphans.slice(MAX_ORPHANED_SERIES)) {
    sums.delete(key);
    if (isStepFull()) yield;
  }
  const next = [];
  for (const { info, sums } of metrics)
    next.push(yield* toBlocks(info, false, [...sums.values()], ({ point }) => withoutExemplars(point)));
  return next.flat();
}

/** All of the service's series. A gauge cannot be added up, so beside other processes it gets a label. */
export function* addUp(ledger: Report, live: readonly LiveReport[]): Steps<ScopeMetrics[]> {
  const shares = [...live, { pid: undefined, report: ledger }].flatMap(({ pid, report }) =>
    report.map((block) => ({ ...block, pid })),
  );
  const scopes = [];
  for (const blocks of groupByMetric(shares).values()) {
    const { info, pid: firstPid } = blocks[0]!;
    const isGauge = info.metric.type === 'gauge';
    const dataPoints: Point[] = [];
    // What one process alone has needs no adding up (benchmark: "after a child process has come and gone").
    if (isGauge || blocks.every(({ pid }) => pid === firstPid)) {
      for (const { pid, points } of blocks.filter(({ isAbsent }) => !isAbsent)) {
        for (const point of points())
          dataPoints.push(isGauge && live.length > 1 ? withPid(point, pid) : point);
        yield;
      }
    } else {
      const isStepFull = stepCounter();
      for (const { point } of (yield* sumsOf(blocks)).values()) {
        dataPoints.push(point);
        if (isStepFull()) yield;
      }
    }
    if (dataPoints.length > 0)
      scopes.push({ scope: info.scope, metrics: [{ ...info.metric, dataPoints } as Metric] });
  }
  return scopes;
}

/** Adds up blocks of one metric. An absent series counts if another block has it present, or if it is `held`. */
function* sumsOf(blocks: readonly Block[], held?: ReadonlySet<string>): Steps<Map<string, Sum>> {
  const sums = new Map<string, Sum>();
  const presentFirst = blocks.toSorted((a, b) => Number(a.isAbsent) - Number(b.isAbsent));
  for (const { isAbsent, keys, points } of presentFirst) {
    points().forEach((point, i) => {
      const key = keys[i]!;
      const known = sums.get(key);
      if (known) known.point = sum(known.point, point);
      else if (!isAbsent || held?.has(key)) sums.set(key, { key, point });
    });
    yield;
  }
  return sums;
}

function* keysOf(blocks: readonly Block[]): Steps<Set<string>> {
  const all = new Set<string>();
  for (const { keys } of blocks) {
    for (const key of keys) all.add(key);
    yield;
  }
  return all;
}

function withPid(point: Point, pid: number | undefined): Point {
  return { ...point, attributes: Object.freeze({ 'process.pid': pid!, ...point.attributes }) };
}
