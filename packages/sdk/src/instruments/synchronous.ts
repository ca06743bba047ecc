import type { Context } from '@hotmeter/api';
import { DISPOSE } from '@hotmeter/api/internal';
import { snapshot } from '../attributes/entries.js';
import { Binding } from './binding.js';
import type { Recorder } from './recorder.js';

// Some edge runtimes have no FinalizationRegistry. There, only unbind() lets go.
const abandoned =
  typeof FinalizationRegistry === 'function'
    ? new FinalizationRegistry<Binding>((binding) => binding.release())
    : undefined;

/**
 * A bound instrument of any kind. `add` and `record` are twins on purpose: each has its own type feedback,
 * so counters never pay for there being histograms (benchmark: "bound counter").
 */
class Handle {
  readonly #binding: Binding;

  constructor(binding: Binding) {
    this.#binding = binding;
    abandoned?.register(this, binding, this);
  }

  add(value: unknown, context?: Context): void {
    const binding = this.#binding;
    if (!(binding.takes(value, context) && binding.direct?.record(binding.slot, value)))
      binding.record(value, context);
  }

  record(value: unknown, context?: Context): void {
    const binding = this.#binding;
    if (!(binding.takes(value, context) && binding.direct?.record(binding.slot, value)))
      binding.record(value, context);
  }

  unbind(): void {
    abandoned?.unregister(this);
    this.#binding.release();
  }

  [DISPOSE](): void {
    this.unbind();
  }
}

const ignore = () => {};
const INERT_HANDLE = Object.freeze({ add: ignore, record: ignore, unbind: ignore, [DISPOSE]: ignore });

/** A counter, up-down counter, histogram or gauge. The API's types give each its one verb. */
export class SynchronousInstrument {
  readonly #recorder: Recorder;
  readonly #mayBind: (name: string) => boolean;

  constructor(recorder: Recorder, mayBind: (name: string) => boolean) {
    this.#recorder = recorder;
    this.#mayBind = mayBind;
  }

  add(value: unknown, attributes?: unknown, context?: Context): void {
    this.#recorder.record(value, attributes, context);
  }

  record(value: unknown, attributes?: unknown, context?: Context): void {
    this.#recorder.record(value, attributes, context);
  }

  enabled(): boolean {
    return this.#recorder.enabled;
  }

  bind(attributes?: unknown): Handle | typeof INERT_HANDLE {
    const recorder = this.#recorder;
    if (!this.#mayBind(recorder.descriptor.name)) return INERT_HANDLE;
    return new Handle(new Binding(recorder, snapshot(attributes, recorder.warn)));
  }

  remove(attributes?: unknown): void {
    this.#recorder.remove(attributes);
  }
}
