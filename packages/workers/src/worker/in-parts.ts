import { SERIES_PER_STEP, type Steps } from '@hotmeter/sdk/internal';

/** Handles the slots a part at a time. It yields only between parts, so that a few series never wait for a pause. */
export function* inParts(
  slots: readonly number[],
  handle: (part: number[]) => void,
  size = SERIES_PER_STEP,
): Steps {
  for (let first = 0; first < slots.length; first += size) {
    if (first > 0) yield;
    handle(slots.slice(first, first + size));
  }
}
