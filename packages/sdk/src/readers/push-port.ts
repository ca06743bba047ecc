import type { ResourceMetrics, ScopeMetrics } from '../data.js';
import { collectPipelineNow } from '../provider/collect-now.js';
import { splitBatches } from './batches.js';
import type { Collector } from './collector.js';
import type { PushMetricExporter } from './exporter.js';
import { produceNow } from './producer.js';

/** All that `@hotmeter/node` knows of a periodic reader, in order to export as the process ends. */
export interface PushPort {
  readonly exporter: PushMetricExporter;
  readonly batchSize: number;
  readonly collector: Collector;
  /** What each collection that is under way has taken from the streams. */
  readonly collecting: ReadonlySet<ScopeMetrics[]>;
  /** Batches that are collected, and not yet handed to the exporter. */
  readonly waiting: ResourceMetrics[];
  /** While it is set, `forceFlush` only collects into `waiting`, whatever export is under way. */
  holdsBatches?: boolean;
  isClosing(): boolean;
  /** A round like those of the interval. It keeps no process alive, and reports its own failure. */
  exportUnattended(): Promise<void>;
}

/** The list is kept on the pipeline, where another copy of this package finds it too. */
const PORTS = /* @__PURE__ */ Symbol.for('hotmeter.push-ports');

export function pushPortsOf(pipeline: object): PushPort[] {
  return ((pipeline as { [PORTS]?: PushPort[] })[PORTS] ??= []);
}

// These are functions and not methods, so that a bundle for a page leaves them out.

/** Takes the batches that a reader has collected, and has not yet handed to its exporter. */
export function takeWaiting({ waiting, collecting, collector, batchSize }: PushPort): ResourceMetrics[] {
  const unfinished = [...collecting].flatMap((scopes) => scopes.splice(0));
  return [...waiting.splice(0), ...splitBatches(collector.complete(unfinished), batchSize)];
}

/**
 * Collects batches in one piece, without waiting. Callbacks and producers that give a promise are left out.
 * A reader that is shut down gives nothing.
 */
export function collectNow({ collector, batchSize }: PushPort): ResourceMetrics[] {
  const { pipeline, position, producers, filter, warn } = collector;
  if (collector.isShutdown || !pipeline) return [];
  const own = collectPipelineNow(pipeline, position, true);
  const produced = producers.flatMap((it) => produceNow(it, { resource: pipeline.resource, filter }, warn));
  const collections = [[...own, ...produced]];
  if (collector.needsSecondCollection) collections.push(collectPipelineNow(pipeline, position, false));
  return collections.flatMap((scopes) => splitBatches(collector.complete(scopes), batchSize));
}
