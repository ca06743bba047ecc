import type { Context } from '@hotmeter/api';
import { copyAttributes } from '../attributes/entries.js';
import { now } from '../clock.js';
import type { AttributeSet, Exemplar } from '../data.js';
import { silent } from '../diagnostics.js';
import type { Measurement } from './reservoirs.js';

/**
 * Which measurements may become exemplars. `trace-based` takes those made inside a sampled span.
 * @public
 */
export type ExemplarFilter = 'trace-based' | 'always-on' | 'always-off';

interface SpanContext {
  readonly traceId: string;
  readonly spanId: string;
  readonly traceFlags: number;
}

/** How the SDK learns of spans. The bridge supplies one. */
export interface ContextSource {
  /** Undefined while nothing tracks an active context. Only a context that is passed can then hold a span. */
  readonly active: (() => Context) | undefined;
  spanOf(context: Context): SpanContext | undefined;
}

const isId = (id: unknown, length: number) =>
  typeof id === 'string' && id.length === length && /^(?!0+$)[\da-f]+$/i.test(id);

/** Reads the clock and the attributes only if a reservoir asks (benchmark: "exemplars"). */
export class Sample implements Measurement {
  readonly value: number;
  readonly context: Context | undefined;
  private readonly span: SpanContext | undefined;
  private readonly given: unknown;
  /** The attributes of the series to which it is being offered. */
  series: AttributeSet | undefined = undefined;

  constructor(value: number, given: unknown, context?: Context, span?: SpanContext) {
    this.value = value;
    this.context = context;
    this.span = span;
    this.given = given;
  }

  get attributes(): AttributeSet {
    return copyAttributes(this.given, silent);
  }

  get timeUnixNano(): bigint {
    return now();
  }

  toExemplar(): Exemplar {
    const { value, timeUnixNano, span } = this;
    const filteredAttributes = copyAttributes(this.given, silent, (key) => !Object.hasOwn(this.series!, key));
    return span && isId(span.traceId, 32) && isId(span.spanId, 16)
      ? {
          value,
          timeUnixNano,
          filteredAttributes,
          traceId: span.traceId.toLowerCase(),
          spanId: span.spanId.toLowerCase(),
        }
      : { value, timeUnixNano, filteredAttributes };
  }
}

/** Applies a provider's exemplar filter. */
export class Sampler {
  readonly filter: ExemplarFilter;
  source: ContextSource | undefined = undefined;

  constructor(filter: ExemplarFilter) {
    this.filter = filter;
  }

  /** False if no measurement can pass, so that recording need not ask. */
  get canSample(): boolean {
    return this.filter === 'always-on' || (this.filter === 'trace-based' && this.source !== undefined);
  }

  /** Whether even a measurement that comes without a context can pass. */
  get canSampleAny(): boolean {
    return (
      this.filter === 'always-on' || (this.filter === 'trace-based' && this.source?.active !== undefined)
    );
  }

  sample(value: number, attributes: unknown, given: Context | undefined): Sample | undefined {
    let context = given;
    let span: SpanContext | undefined;
    try {
      context ??= this.source?.active?.();
      if (context) span = this.source?.spanOf(context);
      if (span && span.traceFlags & 1) return new Sample(value, attributes, context, span);
    } catch {
      // Not a context, so there is no span.
    }
    return this.filter === 'always-on' ? new Sample(value, attributes, context, span) : undefined;
  }
}
