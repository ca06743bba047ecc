import type { Context } from '@hotmeter/api';

/**
 * Which measurements may become exemplars. `trace-based` takes those made inside a sampled span.
 * @public
 */
export type ExemplarFilter = 'trace-based' | 'always-on' | 'always-off';

export interface SpanContext {
  readonly traceId: string;
  readonly spanId: string;
  readonly traceFlags: number;
}

/** How the SDK learns of spans. The bridge supplies one. */
export interface ContextSource {
  active(): Context;
  spanOf(context: Context): SpanContext | undefined;
}

const SAMPLED = 1;

/** Applies a provider's exemplar filter. */
export class SpanFilter {
  readonly kind: ExemplarFilter;
  source: ContextSource | undefined = undefined;

  constructor(kind: ExemplarFilter) {
    this.kind = kind;
  }

  /** False if no measurement can pass. */
  get isOn(): boolean {
    return this.kind === 'always-on' || (this.kind === 'trace-based' && this.source !== undefined);
  }

  /** Undefined if the context has no span, or is no context. */
  spanOf(given: Context | undefined): SpanContext | undefined {
    try {
      return this.source?.spanOf(given ?? this.source.active());
    } catch {
      return undefined;
    }
  }

  passes(span: SpanContext | undefined): boolean {
    return this.kind === 'always-on' || ((span?.traceFlags ?? 0) & SAMPLED) !== 0;
  }
}
