import type { ValueType } from '@hotmeter/api';
import { readOptions } from '../config/options.js';
import { boundaries, is, object, oneOf, string, strings } from '../config/rules.js';
import { show, warn } from '../diagnostics.js';

/**
 * The seven kinds of instrument.
 * @public
 */
export type InstrumentType =
  | 'counter'
  | 'up-down-counter'
  | 'histogram'
  | 'gauge'
  | 'observable-counter'
  | 'observable-up-down-counter'
  | 'observable-gauge';

export const INSTRUMENT_TYPES: readonly InstrumentType[] = [
  'counter',
  'up-down-counter',
  'histogram',
  'gauge',
  'observable-counter',
  'observable-up-down-counter',
  'observable-gauge',
];

export const instrumentType = oneOf(...INSTRUMENT_TYPES);

export const isObservable = (type: InstrumentType) => type.startsWith('observable');
export const isGauge = (type: InstrumentType) => type.endsWith('gauge');
export const isMonotonic = (type: InstrumentType) =>
  type === 'counter' || type === 'histogram' || type === 'observable-counter';

/** An instrument as it was asked for, in plain data. */
export interface Descriptor {
  readonly type: InstrumentType;
  /** Empty if none was given: such an instrument records nothing. */
  readonly name: string;
  /** For a name by Prometheus's rules: it is not checked, and its case matters. */
  readonly isExact?: boolean | undefined;
  readonly description: string;
  readonly unit: string;
  readonly valueType: ValueType;
  readonly advice: {
    readonly explicitBucketBoundaries: readonly number[] | undefined;
    readonly attributeKeys: readonly string[] | undefined;
  };
}

const valueType = is<ValueType>('ValueType.INT or ValueType.DOUBLE', (value) => value === 0 || value === 1);

export function describe(type: InstrumentType, given: unknown, input: unknown): Descriptor {
  const name = typeof given === 'string' ? given : '';
  const owner = `Instrument ${show(given)}`;
  const options = readOptions(owner, input, {
    description: string,
    unit: string,
    valueType,
    advice: object(),
  });
  return {
    type,
    name,
    description: options.description ?? '',
    unit: options.unit ?? '',
    valueType: options.valueType ?? 1,
    advice: readOptions(`${owner}, advice`, options.advice, {
      explicitBucketBoundaries: boundaries,
      attributeKeys: strings,
    }),
  };
}

/** The spelling by which two instruments or streams are compared. */
export const comparedName = ({ name, isExact }: Pick<Descriptor, 'name' | 'isExact'>) =>
  isExact ? name : name.toLowerCase();

export function checkName(name: string): void {
  if (/^[a-z][\w./-]{0,254}$/i.test(name)) return;
  const effect = name ? 'Backends may reject it.' : 'It records nothing.';
  warn(
    'invalid-name',
    `Instrument name ${show(name)} must be a letter and then up to 254 letters, digits or _ . - /. ${effect}`,
  );
}
