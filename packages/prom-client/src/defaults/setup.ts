import { Gauge, type GaugeConfiguration } from '../metrics/gauge.js';
import type { LabelValues } from '../metrics/types.js';
import type { Registry } from '../registry/registry.js';

/** What one call of `collectDefaultMetrics` asked for. */
export interface Setup {
  readonly registry: Registry;
  readonly prefix: string;
  /** The caller's labels, which every series has. */
  readonly labels: LabelValues<string>;
  readonly enableExemplars: boolean;
  readonly gcDurationBuckets: number[];
  readonly eventLoopMonitoringPrecision: number | undefined;
}

/** A metric's options, with the caller's prefix, labels and registry. */
export function optionsOf(setup: Setup, name: string, help: string, ownLabelNames: string[] = []) {
  const labelNames = [...new Set([...ownLabelNames, ...Object.keys(setup.labels)])];
  return { name: `${setup.prefix}${name}`, help, labelNames, registers: [setup.registry] };
}

export function createGauge(
  setup: Setup,
  name: string,
  help: string,
  more: Pick<GaugeConfiguration<string>, 'aggregator' | 'collect'> & { labelNames?: string[] } = {},
): Gauge {
  const { labelNames, ...options } = more;
  return new Gauge({ ...optionsOf(setup, name, help, labelNames), ...options });
}

/** Leaves the gauge as it is if the value could not be read. */
export function setGauge(setup: Setup, gauge: Gauge, value: number | undefined): void {
  if (value !== undefined) gauge.set(setup.labels, value);
}

/**
 * Replaces the gauge's series by one for each value of `label`, and adds up the amounts that share a series.
 * All of them share one if the caller's labels have that name too.
 */
export function refillGauge(
  setup: Setup,
  gauge: Gauge,
  label: string,
  amounts: readonly (readonly [labelValue: string, amount: number])[],
): void {
  gauge.reset();
  for (const [labelValue, amount] of amounts) gauge.inc({ [label]: labelValue, ...setup.labels }, amount);
}

/** Bun has some of Node's functions only as stubs that throw. */
export function ifImplemented<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_NOT_IMPLEMENTED') return undefined;
    throw error;
  }
}
