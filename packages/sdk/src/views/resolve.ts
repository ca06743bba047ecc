import type { ValueType } from '@hotmeter/api';
import { keyOf } from '@hotmeter/api/internal';
import {
  type Aggregation,
  DEFAULT_BOUNDARIES,
  type ResolvedAggregation,
} from '../aggregations/aggregation.js';
import type { Temporality } from '../data.js';
import type { Warn } from '../diagnostics.js';
import { comparedName, type Descriptor, type InstrumentType, isGauge, isObservable } from './descriptor.js';
import type { AttributeKeys, ViewOptions } from './view.js';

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

/** Everything that is settled about a stream when its instrument is made, in plain data. */
export interface StreamConfig {
  /** The number that the provider gave the reader. */
  readonly reader: number;
  readonly name: string;
  readonly isExact?: boolean | undefined;
  readonly description: string;
  readonly unit: string;
  readonly valueType: ValueType;
  readonly instrumentType: InstrumentType;
  readonly aggregation: ResolvedAggregation;
  readonly temporality: Temporality;
  readonly limit: number;
  readonly attributeKeys: AttributeKeys;
  /** The number that the provider gave a view's own reservoir. */
  readonly reservoir: number | undefined;
}

/** A stream's identity within its meter, which is the same in every thread and process. */
export function identityOf(config: StreamConfig): string {
  return keyOf({ ...config, name: comparedName(config) });
}

/** One view for each of an instrument's streams, given those that select it. */
export function shapeViews(
  selecting: readonly ViewOptions[],
  mode: ViewMatchingMode,
  descriptor: Descriptor,
  warn: Warn,
): ViewOptions[] {
  if (mode === 'independent') {
    const usable = selecting.filter((view) => suits(view.aggregation, descriptor, warn));
    return usable.length > 0 ? usable : [{}];
  }
  const views = selecting.map((view) =>
    suits(view.aggregation, descriptor, warn) ? view : { ...view, aggregation: undefined },
  );
  const names = new Set(views.flatMap((view) => view.name ?? []));
  return (names.size > 0 ? [...names] : [undefined]).map((name) =>
    views.filter((view) => (view.name ?? name) === name).reduce(compose, {}),
  );
}

function compose(earlier: ViewOptions, later: ViewOptions): ViewOptions {
  const a = earlier.attributeKeys;
  const b = later.attributeKeys;
  const both = a &&
    b && {
      include: a.include?.filter((key) => b.include?.includes(key) ?? true) ?? b.include,
      wildcards: a.wildcards ?? b.wildcards,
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
  if (type === 'histogram') return { type: 'explicit-bucket-histogram' };
  return { type: isGauge(type) ? 'last-value' : 'sum' };
}

/** A view's choice wins over the instrument's advice, which wins over the reader's. Undefined if it is dropped. */
function resolveAggregation(
  ofView: Aggregation | undefined,
  ofReader: Aggregation | undefined,
  { type, advice }: Descriptor,
): ResolvedAggregation | undefined {
  const asked = ofView ?? ofReader;
  const chosen = asked && asked.type !== 'default' ? asked : defaultAggregation(type);
  switch (chosen.type) {
    case 'explicit-bucket-histogram': {
      // A view that names this aggregation overrules the advice even without boundaries of its own.
      const advised = chosen === ofView ? undefined : advice.explicitBucketBoundaries;
      const boundaries = Object.freeze(advised ?? chosen.boundaries ?? DEFAULT_BOUNDARIES);
      return { type: chosen.type, boundaries, recordMinMax: chosen.recordMinMax ?? true };
    }
    case 'exponential-histogram': {
      const { maxSize = 160, maxScale = 20, recordMinMax = true } = chosen;
      return { type: chosen.type, maxSize, maxScale, recordMinMax };
    }
    case 'sum':
    case 'last-value':
      return { type: chosen.type };
    default:
      return undefined;
  }
}

/** In one spelling, so that views that keep the same keys give the same stream. */
function resolveKeys(ofView: AttributeKeys | undefined, { advice }: Descriptor): AttributeKeys {
  if (ofView?.wildcards) return ofView;
  const given = ofView?.include || ofView?.exclude ? ofView : { include: advice.attributeKeys };
  const excluded = new Set(given.exclude);
  if (!given.include) return { exclude: [...excluded].sort() };
  return { include: [...new Set(given.include)].filter((key) => !excluded.has(key)).sort() };
}

/** The stream that a view makes of an instrument for one reader, or `undefined` if it is dropped. */
export function resolveStream(
  view: ViewOptions,
  descriptor: Descriptor,
  defaults: StreamDefaults,
  warn: Warn,
): Omit<StreamConfig, 'reader' | 'reservoir'> | undefined {
  const usesReaders = !view.aggregation && suits(defaults.aggregation, descriptor, warn);
  const aggregation = resolveAggregation(
    view.aggregation,
    usesReaders ? defaults.aggregation : undefined,
    descriptor,
  );
  if (!aggregation) return undefined;
  return {
    name: view.name || descriptor.name,
    isExact: descriptor.isExact,
    description: view.description ?? descriptor.description,
    unit: descriptor.unit,
    valueType: descriptor.valueType,
    instrumentType: descriptor.type,
    aggregation: Object.freeze(aggregation),
    temporality: defaults.temporality,
    limit: view.aggregationCardinalityLimit ?? defaults.limit,
    attributeKeys: resolveKeys(view.attributeKeys, descriptor),
  };
}
