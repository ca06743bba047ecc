import type { Metric, Series } from './catalog.js';
import { anyForm, attribute, findMetric, firstLabel } from './names.js';

const UPTIME = anyForm('process_uptime', 'seconds');
const START_TIME = anyForm('process_start_time_seconds');
const TARGET = /^target(_info)?$/;

/** What one page says of the processes behind it. */
export interface Service {
  readonly name: string | undefined;
  readonly instanceId: string | undefined;
  readonly isHotmeter: boolean;
  /** In seconds, for each process. */
  readonly uptimes: readonly number[];
  /** In seconds since 1970, for each process. */
  readonly startTimes: readonly number[];
}

/** `valueOf` gives a gauge's value on the page, if it is there. */
export function describeService(
  metrics: readonly Metric[],
  valueOf: (series: Series) => number | undefined,
): Service {
  const seriesOf = (pattern: RegExp) =>
    [...(findMetric(metrics, pattern)?.series.values() ?? [])].filter((it) => Number.isFinite(valueOf(it)));
  const [target] = seriesOf(TARGET);
  const resource = (name: string) => target && firstLabel(target.labels, attribute(name));
  const name = resource('service.name');
  return {
    name: name?.startsWith('unknown_service') ? undefined : name,
    instanceId: resource('service.instance.id'),
    isHotmeter: resource('telemetry.sdk.name') === 'hotmeter',
    uptimes: seriesOf(UPTIME).map((series) => valueOf(series)!),
    startTimes: seriesOf(START_TIME).map((series) => valueOf(series)!),
  };
}

/**
 * Whether every total began again from zero between two pages, `seconds` apart. One total cannot tell that,
 * since it may already have passed its old value.
 */
export function hasRestarted(
  before: Service,
  after: Service,
  seconds: number,
  anyTotalFell: boolean,
): boolean {
  // Processes that share Hotmeter's port hand their totals on, so new processes alone prove nothing there.
  if (after.isHotmeter && !anyTotalFell) return false;
  if (after.uptimes.length > 0) return after.uptimes.every((uptime) => uptime < seconds);
  if (before.startTimes.length > 0 && after.startTimes.length > 0) {
    // Some clients work the start out anew for each page, and it then wavers by a fraction of a second.
    const latest = before.startTimes.reduce((a, b) => Math.max(a, b));
    return after.startTimes.every((start) => start >= latest + 1);
  }
  return anyTotalFell && before.instanceId !== after.instanceId;
}
