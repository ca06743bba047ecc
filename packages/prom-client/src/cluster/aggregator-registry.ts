import type { Metric } from '../metrics/types.js';
import { loadCluster } from '../node-modules.js';
import type {
  OpenMetricsContentType,
  PrometheusContentType,
  RegistryContentType,
} from '../registry/content-types.js';
import { Registry } from '../registry/registry.js';
import { aggregators, type Reading } from './aggregators.js';
import { askWorkers, listenToWorkers } from './primary.js';
import { answerWith, listenToPrimary } from './worker.js';

let isListening = false;

function listenOnce(): void {
  if (isListening) return;
  isListening = true;
  if (loadCluster().isWorker) listenToPrimary();
  else listenToWorkers();
}

function groupByName(readings: readonly Reading[]): Reading[][] {
  const byName = new Map<string, Reading[]>();
  for (const reading of readings) {
    const known = byName.get(reading.name);
    if (known) known.push(reading);
    else byName.set(reading.name, [reading]);
  }
  return [...byName.values()];
}

/** The first worker's `aggregator` decides. */
function aggregateMetric(readings: Reading[]): Reading | undefined {
  const { name, aggregator } = readings[0]!;
  if (!Object.hasOwn(aggregators, aggregator)) {
    const known = Object.keys(aggregators).join(', ');
    throw new Error(`The aggregator of ${name} is '${aggregator}', which is none of ${known}`);
  }
  return aggregators[aggregator]!(readings);
}

/**
 * Gives a cluster's primary the metrics of all its workers. Each worker has to make one too, so that it answers.
 * @public
 */
export class AggregatorRegistry<T extends RegistryContentType> extends Registry<T> {
  constructor(contentType?: T) {
    super(contentType);
    listenOnce();
  }

  /** The workers' metrics as one page in Prometheus's format. It rejects if a worker takes over 5 seconds. */
  async clusterMetrics(): Promise<string> {
    const readings = await askWorkers();
    return readings.length === 0 ? '' : AggregatorRegistry.aggregate(readings).metrics();
  }

  /** A new registry of what several calls of `getMetricsAsJSON()` gave, each metric by its `aggregator`. */
  static aggregate<T extends RegistryContentType>(metricsArr: object[], contentType?: T): Registry<T> {
    const registry = new Registry<T>(contentType);
    for (const readings of groupByName((metricsArr as Reading[][]).flat())) {
      const result = aggregateMetric(readings);
      if (result) registry.registerMetric({ get: () => result, ...result } as unknown as Metric);
    }
    return registry;
  }

  /** In a worker, chooses the registries that it answers with, in place of the global one. */
  static setRegistries(
    registries:
      | (Registry<PrometheusContentType> | Registry<OpenMetricsContentType>)[]
      | Registry<PrometheusContentType>
      | Registry<OpenMetricsContentType>,
  ): void {
    const list = Array.isArray(registries) ? registries : [registries];
    if (!list.every((registry) => registry instanceof Registry))
      throw new TypeError('setRegistries takes a Registry of this package, or an array of them');
    answerWith(list);
  }
}
