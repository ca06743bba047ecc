// Compares one collection with what the model expects of it.
import assert from 'node:assert/strict';
import { inspect, isDeepStrictEqual } from 'node:util';
import { amountOf, kindOf, sum } from './aggregations.js';
import { labelOf } from './views.js';
import { EMPTY, identify, OVERFLOW } from './vocabulary.js';

const hasFields = (object, fields) =>
  Object.entries(fields).every(([name, value]) => isDeepStrictEqual(object[name], value));

function pointFits(point, expected) {
  if (!expected) return false;
  return expected.oneOf ? expected.oneOf.includes(point.value) : hasFields(point, expected.numbers);
}

/** A stream without points has no metric. */
function fits(metric, { settings, points, known }) {
  if (metric && (labelOf(metric) !== settings.label || !hasFields(metric, kindOf(settings)))) return false;
  const dataPoints = metric?.dataPoints ?? [];
  const ids = dataPoints.map(({ attributes }) => identify(attributes));
  if (new Set(ids).size < ids.length) return false;
  if (ids.filter((id) => id !== EMPTY && id !== OVERFLOW).length > settings.limit) return false;
  if ((known.points || known.size) && ids.length !== points.size) return false;
  if (known.points) return dataPoints.every((point, i) => pointFits(point, points.get(ids[i])));
  if (!known.total || settings.aggregation.type === 'last-value') return true;
  return sum(dataPoints.map(amountOf)) === sum([...points.values()].map(({ numbers }) => amountOf(numbers)));
}

/** Streams may share a name, so this looks for any way to give each metric a stream of its own. */
function canPair(metrics, [stream, ...others]) {
  if (!stream) return metrics.length === 0;
  return [...metrics, undefined].some(
    (metric) =>
      fits(metric, stream) &&
      canPair(
        metrics.filter((other) => other !== metric),
        others,
      ),
  );
}

function describeMetric({ dataPoints, ...metric }) {
  const points = dataPoints.map(({ attributes, ...numbers }) => [identify(attributes), numbers]);
  return { ...metric, points };
}

export function compare(metrics, streams) {
  for (const label of new Set([...metrics.map(labelOf), ...streams.map(({ settings }) => settings.label)])) {
    const actual = metrics.filter((metric) => labelOf(metric) === label);
    const expected = streams.filter(({ settings }) => settings.label === label);
    if (canPair(actual, expected)) continue;
    const both = inspect(
      { expected, actual: actual.map(describeMetric) },
      { depth: 8, breakLength: 160, compact: 4 },
    );
    assert.fail(`${label} differs from the model.\n${both}`);
  }
}
