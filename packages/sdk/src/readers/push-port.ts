import type { ResourceMetrics } from '../data.js';
import type { SdkResult } from '../error.js';
import type { Ending, PushMetricExporter } from './exporter.js';

/** All that `@hotmeter/node` knows of a periodic reader, in order to export as the process ends. */
export interface PushPort {
  readonly exporter: PushMetricExporter;
  readonly batchSize: number;
  /** While it is set, the reader hands it to the exporter. */
  ending?: Ending | undefined;
  /** Told of each collection that a round makes. */
  onCollected?: ((metrics: ResourceMetrics) => void) | undefined;
  isClosing(): boolean;
  /** Whether a round has begun, and is not over. */
  isBusy(): boolean;
  /** Resolves when the rounds that have begun are over. */
  whenIdle(): Promise<unknown>;
  /** A round like those of the interval. `signal` comes from a `backgroundController`. */
  exportUnattended(millis: number, signal: AbortSignal): Promise<SdkResult>;
  /** Takes what a round has collected, and has not yet handed to the exporter. */
  takeWaiting(): ResourceMetrics[];
  /**
   * Collects without waiting, until nothing is held back. `observes` says whether to ask callbacks and
   * producers, of which those that give a promise are left out. A reader that is shut down gives nothing.
   */
  collectNow(observes: boolean): ResourceMetrics[];
}

/** The list is kept on the pipeline, where another copy of this package finds it too. */
const PORTS = /* @__PURE__ */ Symbol.for('hotmeter.push-ports');

export function pushPortsOf(pipeline: object): PushPort[] {
  return ((pipeline as { [PORTS]?: PushPort[] })[PORTS] ??= []);
}
