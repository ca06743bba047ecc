import type { JsonMetric, JsonSample } from '../metrics/json.js';
import { isOwn, STORE } from '../metrics/own.js';
import type { Reading } from '../store/reading.js';

/** What a registry needs of a metric, of whatever make. */
export interface AnyMetric {
  readonly name: string;
  get(): JsonMetric | Promise<JsonMetric>;
  reset?(): void;
}

/** A metric as it was read for a page. Ours give a reading, which spares an object for each line. */
export interface Family {
  readonly name: string;
  readonly help: string;
  readonly type: string;
  readonly samples: Reading | readonly JsonSample[];
}

/** Without a `collect` to wait for, the values are taken before this returns. */
export async function readFamily(metric: AnyMetric): Promise<Family> {
  if (!isOwn(metric)) {
    const { name, help, type, values } = await metric.get();
    return { name, help, type, samples: values ?? [] };
  }
  const store = metric[STORE];
  const collected = store.collectRuns.forApplication(metric);
  if (collected) await collected;
  return { name: metric.name, help: metric.help, type: metric.type, samples: store.read() };
}
