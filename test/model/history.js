// Checks what must hold between one reader's collections: times, and totals over all of them.
import assert from 'node:assert/strict';
import { amountOf, sum } from './aggregations.js';
import { labelOf } from './views.js';
import { identify, isObservable } from './vocabulary.js';

export class History {
  #collections = 0;
  /** By label: the last point of each series, the last amount of each life, and the last interval's end. */
  #streams = new Map();
  /** Labels that several streams share. Their points cannot be followed from one collection to the next. */
  #ambiguous = new Set();

  add(metrics, streams) {
    this.#collections++;
    const labels = streams.map(({ settings }) => settings.label);
    this.#ambiguous = new Set(labels.filter((label, i) => labels.indexOf(label) !== i));
    for (const metric of metrics) {
      const label = labelOf(metric);
      for (const { startTimeUnixNano, timeUnixNano } of metric.dataPoints)
        assert.ok(startTimeUnixNano <= timeUnixNano, `A point of ${label} starts after its end.`);
      const stream = streams[labels.indexOf(label)];
      const { type, temporality } = stream.settings;
      const hasLives = metric.type !== 'gauge' || (isObservable(type) && temporality === 'cumulative');
      if (!hasLives || this.#ambiguous.has(label)) continue;

      if (!this.#streams.has(label)) this.#streams.set(label, { series: new Map(), lives: new Map() });
      const past = this.#streams.get(label);
      if (metric.temporality === 'delta') this.#addDelta(past, metric);
      else this.#addCumulative(past, metric, stream);
      past.end = metric.dataPoints[0].timeUnixNano;
      for (const point of metric.dataPoints)
        past.lives.set(`${identify(point.attributes)} ${point.startTimeUnixNano}`, amountOf(point));
    }
  }

  /** Whatever went to overflow, a backend that keeps the last value of each life has every measurement once. */
  checkTotals(streams) {
    for (const { settings, total } of streams) {
      if (this.#ambiguous.has(settings.label)) continue;
      const received = sum([...(this.#streams.get(settings.label)?.lives.values() ?? [])]);
      assert.ok(
        received === total,
        `The lives of ${settings.label} add up to ${received}, and not ${total}.`,
      );
    }
  }

  #addDelta(past, metric) {
    const { end = 0n, collection } = past;
    for (const { startTimeUnixNano: start } of metric.dataPoints) {
      const abuts = collection === this.#collections - 1 ? start === end : start >= end;
      assert.ok(
        abuts,
        `An interval of ${labelOf(metric)} starts at ${start}, after one that ended at ${end}.`,
      );
    }
    past.collection = this.#collections;
  }

  #addCumulative(past, metric, { settings, points, known }) {
    const canFall = metric.isMonotonic === false || metric.type === 'gauge';
    for (const point of metric.dataPoints) {
      const id = identify(point.attributes);
      const life = known.points ? points.get(id).life : undefined;
      const now = { start: point.startTimeUnixNano, amount: amountOf(point), life };
      const before = past.series.get(id);
      past.series.set(id, now);
      const series = `${labelOf(metric)} ${id}`;
      if (!before && isObservable(settings.type))
        assert.ok(now.start >= (past.end ?? 0n), `${series} is new, but starts before the last collection.`);
      if (!before) continue;

      const restarted = now.start > before.start;
      assert.ok(now.start >= before.start, `The start of ${series} went back.`);
      if (!canFall && now.amount < before.amount)
        assert.ok(restarted, `${series} fell from ${before.amount} to ${now.amount} without a later start.`);
      if (!life || !before.life) continue;
      if (life === before.life) assert.ok(!restarted, `${series} got a new start within one life.`);
      else assert.ok(restarted, `${series} began a new life without a later start.`);
    }
  }
}
