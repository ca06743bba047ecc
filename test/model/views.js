// The model's views: which streams an instrument has.
import { attributesOf, identify, isObservable, typeOf } from './vocabulary.js';

const DEFAULT_BOUNDARIES = [0, 5, 10, 25, 50, 75, 100, 250, 500, 750, 1000, 2500, 5000, 7500, 10_000];

function selects(view, instrument) {
  const type = typeOf(instrument);
  if (isObservable(type) && view.aggregation?.type.endsWith('histogram')) return false;
  return view.instrumentType === type || [instrument, `${type}.*`].includes(view.instrumentName);
}

function defaultAggregation(type) {
  if (type === 'histogram') return { type: 'explicit-bucket-histogram', boundaries: DEFAULT_BOUNDARIES };
  return { type: type.endsWith('gauge') ? 'last-value' : 'sum' };
}

const alphabetically = (a, b) => a.localeCompare(b);

function keysOf({ include, exclude = [] } = {}) {
  if (!include) return { exclude: exclude.toSorted(alphabetically) };
  return { include: include.filter((key) => !exclude.includes(key)).sort(alphabetically), exclude: [] };
}

/** Settings that are equal as JSON are one stream. */
export function streamSettings(instrument, views, reader) {
  const type = typeOf(instrument);
  const matching = views.filter((view) => selects(view, instrument));
  return (matching.length > 0 ? matching : [{}])
    .filter(({ aggregation }) => aggregation?.type !== 'drop')
    .map(({ name = instrument, description = '', aggregation = { type: 'default' }, ...view }) => ({
      label: labelOf({ name, description }),
      type,
      aggregation: aggregation.type === 'default' ? defaultAggregation(type) : aggregation,
      temporality: reader.temporality,
      limit: view.aggregationCardinalityLimit ?? reader.limit,
      ...keysOf(view.attributeKeys),
    }));
}

/** What tells metrics apart in a collection. Different streams may still share it. */
export const labelOf = ({ name, description }) => `${name.toLowerCase()} (${description})`;

const keeps = ({ include, exclude }, key) => (include?.includes(key) ?? true) && !exclude.includes(key);

export const keepsAll = (settings, set) => Object.keys(set).every((key) => keeps(settings, key));

/** The series to which a set belongs, limits aside. */
export function seriesOf(settings, set) {
  const kept = Object.entries(attributesOf(set)).filter(([key]) => keeps(settings, key));
  return identify(Object.fromEntries(kept));
}
