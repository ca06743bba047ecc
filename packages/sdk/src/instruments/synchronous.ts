import type { Context } from '@hotmeter/api';
import { freeze, isTooLarge, readEntries, snapshot, toUnchecked } from '../attributes/entries.js';
import { silent } from '../diagnostics.js';
import { BucketHandle, Handle, INERT_HANDLE } from './handle.js';
import type { Recorder } from './recorder.js';

/** A counter, up-down counter, histogram or gauge. The API's types give each its one verb. */
class SynchronousInstrument {
  protected readonly recorder: Recorder;
  readonly #mayBind: (name: string) => boolean;

  constructor(recorder: Recorder, mayBind: (name: string) => boolean) {
    this.recorder = recorder;
    this.#mayBind = mayBind;
  }

  add(value: unknown, attributes?: unknown, context?: Context): void {
    this.recorder.add(value, attributes, context);
  }

  record(value: unknown, attributes?: unknown, context?: Context): void {
    this.recorder.record(value, attributes, context);
  }

  enabled(): boolean {
    return this.recorder.enabled;
  }

  bind(attributes?: unknown): Handle | typeof INERT_HANDLE {
    const { recorder } = this;
    if (!this.#mayBind(recorder.name) || recorder.streams.length === 0) return INERT_HANDLE;
    const kept = snapshot(attributes, recorder.warn);
    return recorder.hasBuckets ? new BucketHandle(recorder, kept) : new Handle(recorder, kept);
  }

  remove(attributes?: unknown): void {
    const { recorder } = this;
    if (!recorder.enabled) return;
    const entries = readEntries(toUnchecked(attributes, recorder.warn), silent);
    // A set that is too large is counted under overflow, and has no series to remove.
    if (isTooLarge(entries)) return;
    const set = freeze(entries);
    for (const stream of recorder.streams) stream.remove(set, recorder);
  }
}

class BucketInstrument extends SynchronousInstrument {
  override record(value: unknown, attributes?: unknown, context?: Context): void {
    this.recorder.recordInBuckets(value, attributes, context);
  }
}

/** Makes the object that users hold. */
export function createInstrument(recorder: Recorder, mayBind: (name: string) => boolean): object {
  if (recorder.hasBuckets) return new BucketInstrument(recorder, mayBind);
  return new SynchronousInstrument(recorder, mayBind);
}
