import type { ResourceMetrics } from '../data.js';
import { collectPipelineNow } from '../provider/collect-now.js';
import { runWhole } from '../steps.js';
import { splitBatches } from './batches.js';
import type { Collector } from './collector.js';
import type { PushMetricExporter } from './exporter.js';
import { applyFilter } from './filter.js';
import { produceNow } from './producer.js';
import { portsOf } from './push-ports.js';
import type { MeasureExport } from './self-metrics.js';

/** All that `@hotmeter/node` knows of a periodic reader, in order to export as the process ends. */
export interface PushPort {
  readonly exporter: PushMetricExporter;
  readonly batchSize: number;
  readonly intervalMillis: number;
  readonly timeoutMillis: number;
  readonly collector: Collector;
  /** Batches that are collected, and not yet handed to the exporter. */
  readonly waiting: ResourceMetrics[];
  /** While it is set, `forceFlush` only collects into `waiting`, whatever export is under way. */
  holdsBatches?: boolean;
  /** Is told of each batch that the exporter gets as the process ends, when nobody can await the result. */
  onLastBatch?: (batch: ResourceMetrics) => void;
  /** Puts `wrapper` around each of the reader's own calls to the exporter. */
  wrapExports(wrapper: MeasureExport): void;
  isClosing(): boolean;
  /** A round like those of the interval. It keeps no process alive, and reports its own failure. */
  exportUnattended(): Promise<void>;
}

export function pushPortsOf(pipeline: object): PushPort[] {
  return portsOf(pipeline);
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
  return collections.flatMap((scopes) => {
    const scopeMetrics = filter ? runWhole(applyFilter(scopes, filter, warn)) : scopes;
    return splitBatches({ resource: pipeline.resource, scopeMetrics }, batchSize);
  });
}
