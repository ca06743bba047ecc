import { identify, labelsId, type MetricType, type Part } from '../../page/identify.js';
import type { Page } from '../../page/parser.js';
import type { Labels } from '../../page/syntax.js';

export interface Metric {
  readonly name: string;
  /** The name in its `# TYPE` line, and the type that the line gave. */
  readonly family: string;
  readonly declaredType: string;
  readonly type: MetricType;
  readonly help: string;
  readonly series: Map<string, Series>;
}

/** One set of labels of a metric. A histogram's series has a sample for each bucket. */
export interface Series {
  readonly id: string;
  readonly metric: Metric;
  readonly labels: Labels;
  readonly samples: Map<Part, Sample>;
  /** The time of the last page that had any of its samples. */
  seenAt: number;
}

/** One line of the page, followed from scrape to scrape. */
export interface Sample {
  readonly series: Series;
  readonly part: Part;
  /** Its place in every frame. */
  readonly slot: number;
  key: string;
  /** The last value that a page gave. */
  value: number;
  /** What a total had counted before its resets. */
  carried: number;
  seenAt: number;
  /** When it last appeared in a series that had been there without it, as a bucket does when the bounds change. */
  joinedAt: number;
}

/** The metrics, series and samples that recent pages had. A key is parsed only the first time that it is seen. */
export class Catalog {
  readonly metrics = new Map<string, Metric>();
  readonly samples = new Map<string, Sample>();
  readonly #freeSlots: number[] = [];

  get slotCount(): number {
    return this.samples.size + this.#freeSlots.length;
  }

  findOrAdd(key: string, page: Page): Sample {
    return this.samples.get(key) ?? this.#add(detached(key), page);
  }

  remove(sample: Sample): void {
    const { series } = sample;
    this.samples.delete(sample.key);
    this.#freeSlots.push(sample.slot);
    series.samples.delete(sample.part);
    if (series.samples.size === 0) series.metric.series.delete(series.id);
    if (series.metric.series.size === 0) this.metrics.delete(metricId(series.metric));
  }

  #add(key: string, page: Page): Sample {
    const { metric: name, family, type, labels, part } = identify(key, page.types);
    const metric = findOrMake(this.metrics, metricId({ name, type }), () => ({
      name,
      family,
      declaredType: detached(page.types.get(family) ?? ''),
      type,
      help: detached(page.help.get(family) ?? ''),
      series: new Map(),
    }));
    const id = labelsId(labels);
    const series = findOrMake(metric.series, id, () => ({
      id,
      metric,
      labels,
      samples: new Map(),
      seenAt: -Infinity,
    }));
    const sample = findOrMake(series.samples, part, () => ({
      series,
      part,
      slot: this.#freeSlots.pop() ?? this.samples.size,
      key,
      value: 0,
      carried: 0,
      seenAt: -Infinity,
      joinedAt: -Infinity,
    }));
    // A known sample has a new key if the page has changed the order of its labels.
    this.samples.delete(sample.key);
    sample.key = key;
    this.samples.set(key, sample);
    return sample;
  }
}

const metricId = ({ name, type }: Pick<Metric, 'name' | 'type'>): string => `${type} ${name}`;

/** A copy. V8 keeps a whole piece of the page alive for as long as any substring of it. */
const detached = (text: string): string => Buffer.from(text).toString();

function findOrMake<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}
