import type { LabelSet } from '@hotmeter/sdk/internal';
import { describe, isObject } from '../validators.js';

/** Labels as the application gave them. */
export type Labels = Readonly<Record<string, unknown>>;

export const NO_LABELS: Labels = Object.freeze({});

export const textOf = (value: unknown): string => (typeof value === 'string' ? value : String(value));

/** A plain copy, with inherited labels too. Each getter runs once. */
export function copyLabels(given: unknown): Record<string, unknown> {
  const copy: Record<string, unknown> = { ...(given as Labels) };
  for (const name in given as Labels) if (!Object.hasOwn(copy, name)) copy[name] = (given as Labels)[name];
  return copy;
}

export function checkCount(metric: string, names: readonly string[], values: readonly unknown[]): void {
  if (values.length === names.length) return;
  throw new Error(
    `The metric ${metric} needs a value for each of the labels ${describe(names)}, and got ${describe(values)}.`,
  );
}

export const labelsFromValues = (names: readonly string[], values: readonly unknown[]): Labels =>
  Object.fromEntries(names.map((name, i) => [name, values[i]]));

/** Whether the labels of a set are all text and in its order, which is by name. */
function isSpeltAs(labels: Labels, set: LabelSet): boolean {
  let previous = '';
  for (const name in labels) {
    if (name < previous || typeof labels[name] !== 'string' || typeof set[name] !== 'string') return false;
    previous = name;
  }
  return true;
}

/**
 * The labels that a series shows: in the order and with the types of its first measurement. They share the set's
 * strings, or are the set itself (benchmark: "bytes per series"), and hold no object of the caller's.
 */
export function toShown(labels: unknown, set: LabelSet): Labels {
  if (isSpeltAs(labels as Labels, set)) return set;
  const copy = copyLabels(labels);
  for (const name in set) if (typeof copy[name] === 'string' || isObject(copy[name])) copy[name] = set[name];
  return copy;
}
