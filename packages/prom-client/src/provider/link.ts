import { PROM_CLIENT_SCOPE } from '@hotmeter/exporter-prometheus/internal';
import type { InstrumentationScope, InstrumentType } from '@hotmeter/sdk';
import type { Descriptor, Steps } from '@hotmeter/sdk/internal';
import { type Labels, textOf } from '../store/labels.js';

/** Takes one metric to one provider. */
export interface Link {
  /** Whether `observe` runs code of the application's. */
  readonly collects: boolean;
  /** Whether a `collect()` has emptied the metric or is its own, and has not ended. `observe` then waits for it. */
  readonly isBeingFilled: boolean;
  /** Feeds what was counted since the last time. */
  catchUp(): Steps;
  /** Runs `collect()`, and feeds the present values. The promise resolves by the time that `expired` does. */
  observe(expired: Promise<unknown> | undefined): Promise<void> | undefined;
  /** Feeds what is left, and ends the metric's series. */
  end(): void;
}

export interface LabelledRegistry {
  readonly _defaultLabels: Labels;
}

export type Attributes = Readonly<Record<string, string | number>>;

export const SCOPE: InstrumentationScope = {
  name: PROM_CLIENT_SCOPE,
  version: '',
  schemaUrl: '',
  attributes: {},
};

export function describeMetric(
  type: InstrumentType,
  name: string,
  help: unknown,
  bounds?: readonly number[],
): Descriptor {
  const advice = { explicitBucketBoundaries: bounds, attributeKeys: undefined };
  return { type, name, isExact: true, description: textOf(help ?? ''), unit: '', valueType: 1, advice };
}

/** The default labels of all the registries that export a metric. The later registry's win. */
export function defaultsOf(registries: Iterable<LabelledRegistry>): Attributes {
  let defaults: Attributes = {};
  for (const { _defaultLabels } of registries) defaults = attributesOf({ ..._defaultLabels }, defaults);
  return defaults;
}

/** A series' own label wins over a default one. */
export function attributesOf(labels: Labels, defaults: Attributes): Attributes {
  const attributes: Record<string, unknown> = { ...defaults, ...labels };
  for (const name in labels) if (typeof labels[name] !== 'string') attributes[name] = textOf(labels[name]);
  return attributes as Attributes;
}
