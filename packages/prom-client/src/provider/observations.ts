import type { InstrumentType } from '@hotmeter/sdk';
import type { Observed, ObservedValue, Warn } from '@hotmeter/sdk/internal';
import { loadCluster, loadWorkerThreads } from '../node-modules.js';
import type { Labels } from '../store/labels.js';
import { type Attributes, attributesOf, describeMetric, SCOPE } from './link.js';

/**
 * What gives a worker a series of its own. They are the attributes of the built-in gauges. A shared port adds the
 * process by itself.
 */
function identifyWorker(): Attributes {
  const { threadId } = loadWorkerThreads();
  if (threadId !== 0) return { 'process.pid': process.pid, 'thread.id': threadId };
  return process.send && loadCluster().isWorker ? { 'process.pid': process.pid } : {};
}

/** A provider adds up the one kind over workers and processes, and keeps the other apart. */
export const gaugeTypeOf = (aggregator: unknown = 'sum'): InstrumentType =>
  aggregator === 'sum' ? 'observable-up-down-counter' : 'observable-gauge';

/** Gathers one reading of a metric's present values, under one name or several. */
export class Observations {
  readonly #byName = new Map<string, Observed & { values: ObservedValue[] }>();
  readonly #help: unknown;
  readonly #defaults: Attributes;
  readonly #warn: Warn;
  #ofThisWorker: Attributes | undefined;

  constructor(help: unknown, defaults: Attributes, warn: Warn) {
    this.#help = help;
    this.#defaults = defaults;
    this.#warn = warn;
  }

  get all(): Observed[] {
    return [...this.#byName.values()];
  }

  /** `NaN` is how Prometheus's clients say that there is no value. */
  add(type: InstrumentType, name: string, labels: Labels, value: number): void {
    if (Number.isNaN(value)) return;
    if (!Number.isFinite(value) || (value < 0 && type === 'observable-counter'))
      return this.#warn(
        'invalid-value',
        () => `${value} is on its registry's page, but a provider cannot export it as ${name}.`,
      );
    if (!this.#byName.has(name))
      this.#byName.set(name, {
        scope: SCOPE,
        descriptor: describeMetric(type, name, this.#help),
        values: [],
        areTotals: true,
      });
    const shared =
      type === 'observable-gauge'
        ? (this.#ofThisWorker ??= { ...this.#defaults, ...identifyWorker() })
        : this.#defaults;
    this.#byName.get(name)!.values.push([attributesOf(labels, shared), value]);
  }
}
