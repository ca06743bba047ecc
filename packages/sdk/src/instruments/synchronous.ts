import type { Context } from '@hotmeter/api';
import { DISPOSE } from '@hotmeter/api/internal';
import type { Aggregator } from '../aggregations/aggregator.js';
import { Sum } from '../aggregations/sum.js';
import { snapshot } from '../attributes/entries.js';
import { Binding } from './binding.js';
import type { Recorder } from './recorder.js';

// Some edge runtimes have no FinalizationRegistry. There, only unbind() lets go.
const abandoned =
  typeof FinalizationRegistry === 'function'
    ? new FinalizationRegistry<Binding>((binding) => binding.release())
    : undefined;

/** For handles whose stream is no sum. Its lanes never open. */
const NO_SUM = new Sum();
NO_SUM.slab.reserve(0);

// Hot fields are TypeScript-private: V8 folds those into constants, but not #private ones.

/**
 * A bound instrument of any kind. `addOther` and `record` are twins on purpose: each has its own type feedback,
 * so counters never pay for there being histograms (benchmark: "bound counter").
 */
class Handle {
  private readonly binding: Binding;
  private readonly aggregator: Aggregator;
  private readonly sum: Sum;

  constructor(binding: Binding, aggregator: Aggregator) {
    this.binding = binding;
    this.aggregator = aggregator;
    this.sum = aggregator instanceof Sum ? aggregator : NO_SUM;
    abandoned?.register(this, binding, this);
  }

  add(value: unknown, context?: Context): void {
    if (context !== undefined || !this.sum.addWhole(this.binding.lane, value)) this.addOther(value, context);
  }

  private addOther(value: unknown, context: Context | undefined): void {
    const { binding } = this;
    if (!binding.takes(value, context) || !this.aggregator.record(binding.slot, value))
      binding.record(value, context);
  }

  record(value: unknown, context?: Context): void {
    const { binding } = this;
    if (!binding.takes(value, context) || !this.aggregator.record(binding.slot, value))
      binding.record(value, context);
  }

  unbind(): void {
    abandoned?.unregister(this);
    this.binding.release();
  }

  [DISPOSE](): void {
    this.unbind();
  }
}

const ignore = () => {};
const INERT_HANDLE = Object.freeze({ add: ignore, record: ignore, unbind: ignore, [DISPOSE]: ignore });

/** A counter, up-down counter, histogram or gauge. The API's types give each its one verb. */
export class SynchronousInstrument {
  private readonly recorder: Recorder;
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
    const recorder = this.recorder;
    const [first] = recorder.streams;
    if (!this.#mayBind(recorder.descriptor.name) || !first) return INERT_HANDLE;
    return new Handle(new Binding(recorder, snapshot(attributes, recorder.warn)), first.table.aggregator);
  }

  remove(attributes?: unknown): void {
    this.recorder.remove(attributes);
  }
}
