import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Page } from '../../page/parser.js';
import type { Scrape } from '../../page/scrape.js';
import { Catalog, type Metric, type Sample, type Series } from './catalog.js';
import { describeService, hasRestarted, type Service } from './service.js';

export const HISTORY_SECONDS = 60;
/** How many samples that have left the page are kept for their part in the last minute. */
const MAX_ABSENT = 100_000;
const SAMPLES_PER_TURN = 2000;

/** The values of one scrape, by slot. */
export interface Frame {
  readonly time: number;
  /** A total includes what it had counted before its resets, so it never falls. An absent gauge is `NaN`. */
  readonly values: Float64Array;
  /** Whether a scrape failed between the previous frame and this one. */
  readonly followsFailure: boolean;
}

export interface Span {
  readonly from: Frame;
  readonly to: Frame;
}

/** The last minute of a page's values. Its size depends on the number of samples, and not on how long it has run. */
export class History {
  readonly frames: Frame[] = [];
  service: Service | undefined;
  restartedAt: number | undefined;
  readonly #catalog = new Catalog();

  get metrics(): Metric[] {
    return [...this.#catalog.metrics.values()];
  }

  /** The frames of the last `seconds`, and at least two if there are two. There must be one. */
  last(seconds: number): Span {
    const to = this.frames.at(-1)!;
    // Scrapes are not evenly spaced, hence the half second.
    const from = this.frames.find((frame) => frame !== to && frame.time >= to.time - seconds - 0.5);
    return { from: from ?? this.frames.at(-2) ?? to, to };
  }

  /** Keys are looked up in slices. The values then change in one step, so a view never mixes two pages. */
  async record({ page, time }: Scrape, followsFailure = false): Promise<void> {
    this.#forgetRetyped(page);
    const values = new Map<Sample, number>();
    let count = 0;
    for (const [key, value] of page.samples) {
      const sample = this.#catalog.findOrAdd(key, page);
      if (Number.isFinite(value) || !isTotal(sample)) values.set(sample, value);
      if (++count % SAMPLES_PER_TURN === 0) await nextTurn();
    }
    this.#carryResets(values, time);
    this.#addFrame(values, time, followsFailure);
    this.#evict(time, values.size);
  }

  #carryResets(values: ReadonlyMap<Sample, number>, time: number): void {
    // A histogram is reset as a whole, even if only one bucket shows it. Its sum may fall by a negative value.
    const fallen = new Set<Series>();
    for (const [sample, value] of values)
      if (value < sample.value && isTotal(sample) && sample.part !== 'sum') fallen.add(sample.series);

    const before = this.service;
    this.service = describeService(this.metrics, ({ samples }) => values.get(samples.get('value')!));
    const seconds = time - (this.frames.at(-1)?.time ?? time);
    if (before && hasRestarted(before, this.service, seconds, fallen.size > 0)) {
      this.restartedAt = time;
      this.#catalog.samples.forEach(carry);
    } else {
      for (const series of fallen) series.samples.forEach(carry);
    }
  }

  #addFrame(values: ReadonlyMap<Sample, number>, time: number, followsFailure: boolean): void {
    for (const [sample, value] of values) {
      if (sample.seenAt < sample.series.seenAt) sample.joinedAt = time;
      sample.value = value;
      sample.seenAt = time;
    }
    const frame = new Float64Array(this.#catalog.slotCount).fill(NaN);
    for (const sample of this.#catalog.samples.values()) {
      const isPresent = sample.seenAt === time;
      if (isPresent) sample.series.seenAt = time;
      if (isPresent || isTotal(sample)) frame[sample.slot] = sample.carried + sample.value;
    }
    this.frames.push({ time, values: frame, followsFailure });
  }

  #evict(time: number, present: number): void {
    const oldest = time - HISTORY_SECONDS;
    while (this.frames.length > 2 && this.frames[1]!.time <= oldest) this.frames.shift();
    const absent = this.#catalog.samples.size - present;
    if (absent === 0) return;
    const limit = absent > MAX_ABSENT ? time : this.frames[0]!.time;
    for (const sample of this.#catalog.samples.values()) if (sample.seenAt < limit) this.#forget(sample);
  }

  /** A new release may give a name to a metric of another type. */
  #forgetRetyped({ types }: Page): void {
    for (const { family, declaredType, series } of this.metrics) {
      if (!types.has(family) || types.get(family) === declaredType) continue;
      for (const { samples } of series.values()) samples.forEach((sample) => this.#forget(sample));
    }
  }

  #forget(sample: Sample): void {
    this.#catalog.remove(sample);
    for (const { values } of this.frames) values[sample.slot] = NaN;
  }
}

/** Whether the sample only grows, until it is reset. */
function isTotal({ series, part }: Sample): boolean {
  const { type } = series.metric;
  return type !== 'gauge' && part !== 'created' && !(type === 'summary' && typeof part === 'number');
}

function carry(sample: Sample): void {
  if (!isTotal(sample)) return;
  sample.carried += sample.value;
  sample.value = 0;
}
