import type { Attributes, AttributesInput, Context } from './attributes.js';
import { DISPOSE } from './registry.js';
import { type HandleTarget, NOWHERE, snapshot, type Target } from './targets.js';

// Each method only forwards, so an optimising compiler inlines it away (benchmark: "before registration").

class DeferredHandle {
  #target: HandleTarget = NOWHERE;
  #attributes: Attributes;
  #released = false;
  declare readonly [DISPOSE]: () => void;

  constructor(attributes: Attributes) {
    this.#attributes = attributes;
    // A method with this computed name would keep the class in every bundle.
    this[DISPOSE] = () => this.unbind();
  }

  connect(instrument: Target): void {
    this.#target.unbind();
    this.#target = instrument.bind(this.#attributes);
    if (this.#released) this.#target.unbind();
  }

  add(value: number, context?: Context): void {
    this.#target.add(value, context);
  }

  record(value: number, context?: Context): void {
    this.#target.record(value, context);
  }

  unbind(): void {
    this.#released = true;
    this.#target.unbind();
  }
}

/** A synchronous instrument that records into whichever provider is the global one. */
export class DeferredInstrument {
  #target: Target = NOWHERE;
  #handles: WeakRef<DeferredHandle>[] = [];
  #sweepAt = 64;

  connect(target: Target = NOWHERE): void {
    if (target === this.#target) return;
    this.#target = target;
    for (const handle of this.#handles) handle.deref()?.connect(target);
  }

  add(value: number, attributes?: AttributesInput, context?: Context): void {
    this.#target.add(value, attributes, context);
  }

  record(value: number, attributes?: AttributesInput, context?: Context): void {
    this.#target.record(value, attributes, context);
  }

  enabled(): boolean {
    return this.#target.enabled();
  }

  remove(attributes?: AttributesInput): void {
    this.#target.remove(attributes);
  }

  bind(attributes?: AttributesInput): HandleTarget {
    const handle = new DeferredHandle(snapshot(attributes));
    handle.connect(this.#target);
    if (typeof WeakRef !== 'function') return this.#poll(handle);
    if (this.#handles.push(new WeakRef(handle)) > this.#sweepAt) {
      this.#handles = this.#handles.filter((other) => other.deref());
      this.#sweepAt = 2 * this.#handles.length + 64;
    }
    return handle;
  }

  /** Some edge runtimes have no WeakRef. A list would keep every handle alive, so there each call looks instead. */
  #poll(handle: DeferredHandle): HandleTarget & Disposable {
    let seen = this.#target;
    const current = () => {
      if (seen !== this.#target) handle.connect(this.#target);
      seen = this.#target;
      return handle;
    };
    const unbind = () => handle.unbind();
    return {
      add: (value, context) => current().add(value, context),
      record: (value, context) => current().record(value, context),
      unbind,
      [DISPOSE]: unbind,
    };
  }
}
