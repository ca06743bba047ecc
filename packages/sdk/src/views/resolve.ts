import type { ValueType } from '@hotmeter/api';
import {
  type Aggregation,
  DEFAULT_BOUNDARIES,
  type ResolvedAggregation,
} from '../aggregations/aggregation.js';
import type { InstrumentationScope, Temporality } from '../data.js';
import type { Warn } from '../diagnostics.js';
import { defaultReservoir, type ExemplarReservoirFactory } from '../exemplars/reservoirs.js';
import { type Descriptor, type InstrumentType, isGauge, isObservable } from './descriptor.js';
import { type AttributeKeys, selects, type ViewOptions } from './view.js';

/**
 * Whether each matching view makes a stream of its own, or matching views combine into one for each name.
 * @beta
 */
export type ViewMatchingMode = 'independent' | 'composable';

/** What a reader wants for one kind of instrument, where no view says otherwise. */
interface StreamDefaults {
  readonly temporality: Temporality;
  readonly aggregation: Aggregation;
  readonly limit: number;
}

export type ReaderDefaults = Readonly<Record<InstrumentType, StreamDefaults>>;

/** Everything that is settled about a stream when its instrument is made. */
export interface StreamConfig {
  readonly name: string;
  readonly description: string;
  readonly unit: string;
  readonly valueType: ValueType;
  readonly instrumentType: InstrumentType;
  readonly aggregation: ResolvedAggregation;
  readonly temporality: Temporality;
  readonly limit: number;
  readonly attributeKeys: AttributeKeys;
  readonly reservoir: ExemplarReservoirFactory;
}

/** The views that shape each of an instrument's streams: one merged view for each stream. */
export function matchViews(
  views: readonly ViewOptions[],
  mode: ViewMatchingMode,
  descriptor: Descriptor,
  scope: InstrumentationScope,
  warn: Warn,
): ViewOptions[] {
  const matching = views
    .filter((view) => selects(view, descriptor, scope))
    .flatMap((view) => {
      if (suits(view.aggregation, descriptor, warn)) return view;
      return mode === 'composable' ? { ...view, aggregation: undefined } : [];
    });
  if (mode === 'independent') return matching.length > 0 ? matching : [{}];
  const names = new Set(matching.flatMap((view) => view.name ?? []));
  return (names.size > 0 ? [...names] : [undefined]).map((name) =>
    matching.filter((view) => (view.name ?? name) === name).reduce(compose, {}),
  );
}

function compose(earlier: ViewOptions, later: ViewOptions): ViewOptions {
  const a = earlier.attributeKeys;
  const b = later.attributeKeys;
  const both = a &&
    b && {
      include: a.include?.filter((key) => b.include?.includes(key) ?? true) ?? b.include,
      exclude: [...(a.exclude ?? []), ...(b.exclude ?? [])],
    };
  const given = Object.entries(later).filter(([, value]) => value !== undefined);
  return { ...earlier, ...Object.fromEntries(given), attributeKeys: both ?? a ?? b };
}

function suits(aggregation: Aggregation | undefined, { type }: Descriptor, warn: Warn): boolean {
  if (!isObservable(type) || !aggregation?.type.endsWith('histogram')) return true;
  warn(
    'invalid-option',
    () => `an observable cannot use the ${aggregation.type} aggregation, so that setting is ignored.`,
  );
  return false;
}

function defaultAggregation(type: InstrumentType): Aggregation {
  return type === 'histogram'
    ? { type: 'explicit-bucket-histogram' }
    : { type: isGauge(type) ? 'last-value' : 'sum' };
}

/** The stream that a view makes of an instrument for one reader, or `undefined` if it is dropped. */
export function resolveStream(
  view: ViewOptions,
  descriptor: Descriptor,
  defaults: StreamDefaults,
  warn: Warn,
): StreamConfig | undefined {
  const { type, advice } = descriptor;
  const asked =
    view.aggregation ?? (suits(defaults.aggregation, descriptor, warn) ? defaults.aggregation : undefined);
  // A view that names the explicit aggregation overrules the advice even without boundaries of its own.
  const advised =
    view.aggregation?.type === 'explicit-bucket-histogram' ? undefined : advice.explicitBucketBoundaries;
  const chosen = asked && asked.type !== 'default' ? asked : defaultAggregation(type);
  let aggregation: ResolvedAggregation;
  switch (chosen.type) {
    case 'explicit-bucket-histogram':
      aggregation = {
        type: chosen.type,
        boundaries: Object.freeze(chosen.boundaries ?? advised ?? DEFAULT_BOUNDARIES),
        recordMinMax: chosen.recordMinMax ?? true,
      };
      break;
    case 'exponential-histogram':
      aggregation = {
        type: chosen.type,
        maxSize: chosen.maxSize ?? 160,
        maxScale: chosen.maxScale ?? 20,
        recordMinMax: chosen.recordMinMax ?? true,
      };
      break;
    case 'sum':
    case 'last-value':
      aggregation = { type: chosen.type };
      break;
    default:
      return undefined;
  }
  const { include, exclude } = view.attributeKeys ?? {};
  return {
    name: view.name || descriptor.name,
    description: view.description ?? descriptor.description,
    unit: descriptor.unit,
    valueType: descriptor.valueType,
    instrumentType: type,
    aggregation: Object.freeze(aggregation),
    temporality: defaults.temporality,
    limit: view.aggregationCardinalityLimit ?? defaults.limit,
    attributeKeys: include || exclude ? { include, exclude } : { include: advice.attributeKeys },
    reservoir: view.exemplarReservoir ?? defaultReservoir,
  };
}
