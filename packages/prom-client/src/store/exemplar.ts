import { type Labels, textOf } from './labels.js';

/** OpenMetrics's limit on the names and values of an exemplar's labels together. */
const MAX_CHARACTERS = 128;

/**
 * One measurement that stands for a counter or a bucket.
 * @public
 */
export interface Exemplar {
  labelSet: Record<string, unknown>;
  value: number;
  /** In seconds since 1970. */
  timestamp: number;
}

export function createExemplar(labels: Labels, value: number): Exemplar {
  let length = 0;
  for (const [name, text] of Object.entries(labels)) length += name.length + textOf(text).length;
  if (length > MAX_CHARACTERS) {
    throw new RangeError(
      `An exemplar's labels have ${length} characters together, and OpenMetrics allows ${MAX_CHARACTERS}.`,
    );
  }
  return { labelSet: { ...labels }, value, timestamp: Date.now() / 1000 };
}
