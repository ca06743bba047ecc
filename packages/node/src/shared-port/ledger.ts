// The arithmetic over processes' reports. The ledger is the totals of those that have ended.
import type { AttributeSet } from '@hotmeter/sdk';
import { stepCounter, type Steps } from '@hotmeter/sdk/internal';
import {
  addTo,
  isTotal,
  type MetricInfo,
  type Report,
  seriesKeyOf,
  SeriesMap,
  sum,
  withoutExemplars,
} from './series.js';

/** Of the series that no live process has. Beyond it, those that were added to longest ago are dropped. */
const MAX_ORPHANED_SERIES = 10_000;

export interface LiveReport extends Report {
  readonly pid: number;
}

/** A new ledger, which also has the totals of `ended`. */
export function* absorb(
  ledger: SeriesMap,
  ended: readonly Report[],
  live: readonly Report[],
): Steps<SeriesMap> {
  const isStepFull = stepCounter();
  const reports = [...live, ...ended];
  const isHeld = (info: MetricInfo, key: string) =>
    reports.some(({ present }) => present.find(info)?.has(key));
  const next = new SeriesMap();
  const orphans = [];
  for (const { info, series } of ledger.metrics) {
    const totals = next.findOrAdd(info);
    for (const [key, point] of series) {
      totals.set(key, point);
      if (!isHeld(info, key)) orphans.push({ totals, key, time: Number(point.timeUnixNano) });
      if (isStepFull()) yield;
    }
  }
  if (orphans.length > MAX_ORPHANED_SERIES) orphans.sort((a, b) => b.time - a.time);
  for (const { totals, key } of orphans.slice(MAX_ORPHANED_SERIES)) totals.delete(key);

  for (const { info, series } of ended.flatMap(({ present, absent }) => [
    ...present.metrics,
    ...absent.metrics,
  ])) {
    if (!isTotal(info)) continue;
    const totals = next.findOrAdd(info);
    for (const [key, point] of series) {
      const before = totals.get(key);
      if (before || isHeld(info, key)) totals.set(key, withoutExemplars(before ? sum(point, before) : point));
      if (isStepFull()) yield;
    }
  }
  return next;
}

/** All of the service's series. A gauge cannot be added up, so beside other processes it gets a label. */
export function* addUp(ledger: SeriesMap, live: readonly LiveReport[]): Steps<SeriesMap> {
  const isStepFull = stepCounter();
  const service = new SeriesMap();
  for (const { pid, present } of [...live, { pid: undefined, present: ledger }]) {
    for (const { info, series } of present.metrics) {
      const sums = service.findOrAdd(info);
      const needsPid = info.metric.type === 'gauge' && live.length > 1 && pid !== undefined;
      for (const [key, point] of series) {
        if (needsPid) {
          const attributes = withPid(point.attributes, pid);
          sums.set(seriesKeyOf(attributes), { ...point, attributes });
        } else {
          addTo(sums, key, point);
        }
        if (isStepFull()) yield;
      }
    }
  }
  for (const { info, series } of live.flatMap(({ absent }) => [...absent.metrics])) {
    const sums = service.find(info);
    for (const [key, point] of series) {
      if (sums?.has(key)) addTo(sums, key, point);
      if (isStepFull()) yield;
    }
  }
  return service;
}

/** An attribute object belongs to one process, so it needs one labelled copy at most. */
const labelled = new WeakMap<AttributeSet, AttributeSet>();

function withPid(attributes: AttributeSet, pid: number): AttributeSet {
  const copy = labelled.get(attributes) ?? Object.freeze({ 'process.pid': pid, ...attributes });
  if (Object.isFrozen(attributes)) labelled.set(attributes, copy);
  return copy;
}
