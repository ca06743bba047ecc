// Where one reading serves several metrics, the first of them has the `collect` that sets them all.
// A registry collects in the order of registration, so the others are up to date when their turn comes.
import type { LabelValues } from '../metrics/types.js';
import { loadWorkerThreads } from '../node-modules.js';
import { neverExport } from '../provider/exported.js';
import type { RegistryContentType } from '../registry/content-types.js';
import { globalRegistry, type Registry } from '../registry/registry.js';
import { addActiveHandles, addActiveRequests, addActiveResources } from './active.js';
import { addCpuTime } from './cpu.js';
import { addEventLoopLag } from './event-loop.js';
import { addGarbageCollection, addHeapSize, addHeapSpaces } from './heap.js';
import {
  addMaxFileDescriptors,
  addOpenFileDescriptors,
  addProcessMemory,
  addStartTime,
  addVersion,
} from './process.js';
import type { Setup } from './setup.js';

/** @public */
export interface DefaultMetricsCollectorConfiguration<T extends RegistryContentType> {
  /** The default is the global registry. */
  register?: Registry<T>;
  /** Goes before each metric's name. */
  prefix?: string;
  /** In seconds. */
  gcDurationBuckets?: number[];
  /** Milliseconds between samples of the event loop. The default is 10. */
  eventLoopMonitoringPrecision?: number;
  /** Labels for every series. */
  labels?: object;
}

/** prom-client takes `enableExemplars` without declaring it. */
type Options = DefaultMetricsCollectorConfiguration<RegistryContentType> & { enableExemplars?: boolean };

/** Every thread reads the same values for these, and a provider adds up its threads'. So only the main thread's go to it. */
const ofWholeProcess = (addGroup: (setup: Setup) => void) => (setup: Setup) => {
  if (loadWorkerThreads().isMainThread) return addGroup(setup);
  const { registry } = setup;
  const earlier = new Set(Object.values(registry._metrics));
  addGroup(setup);
  for (const metric of Object.values(registry._metrics)) if (!earlier.has(metric)) neverExport(metric);
};

/** In the order of the page, under the names that `metricsList` shows. */
const GROUPS = {
  processCpuTotal: ofWholeProcess(addCpuTime),
  processStartTime: addStartTime,
  osMemoryHeap: ofWholeProcess(addProcessMemory),
  processOpenFileDescriptors: ofWholeProcess(addOpenFileDescriptors),
  processMaxFileDescriptors: ofWholeProcess(addMaxFileDescriptors),
  eventLoopLag: addEventLoopLag,
  processResources: addActiveResources,
  processHandles: addActiveHandles,
  processRequests: addActiveRequests,
  heapSizeAndUsed: addHeapSize,
  heapSpacesSizeAndUsed: addHeapSpaces,
  version: addVersion,
  gc: addGarbageCollection,
};

function setupOf(options: Options): Setup {
  return {
    registry: (options.register || globalRegistry) as Registry,
    prefix: options.prefix || '',
    labels: (options.labels || {}) as LabelValues<string>,
    enableExemplars: Boolean(options.enableExemplars),
    gcDurationBuckets: options.gcDurationBuckets || [0.001, 0.01, 0.1, 1, 2, 5],
    eventLoopMonitoringPrecision: options.eventLoopMonitoringPrecision,
  };
}

/**
 * Registers the metrics of the process and of Node.js. They are read at each scrape.
 * @public
 */
export const collectDefaultMetrics: {
  <T extends RegistryContentType>(config?: DefaultMetricsCollectorConfiguration<T>): void;
  /** The names of the groups of metrics. */
  metricsList: string[];
} = Object.assign(
  function collectDefaultMetrics(config?: Options | null): void {
    if (config != null && typeof config !== 'object')
      throw new TypeError(`collectDefaultMetrics takes an object of options, and got a ${typeof config}`);
    const setup = setupOf(config ?? {});
    for (const addGroup of Object.values(GROUPS)) addGroup(setup);
  },
  { metricsList: Object.keys(GROUPS) },
);
