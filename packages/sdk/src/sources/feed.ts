import type { ResolvedAggregation } from '../aggregations/aggregation.js';
import { copyScope } from '../attributes/scope.js';
import type { AttributeSet, DataPoint, Exemplar, InstrumentationScope } from '../data.js';
import type { Warn } from '../diagnostics.js';
import type { Observer } from '../observables/observer.js';
import type { Holder } from '../streams/holders.js';
import type { Stream } from '../streams/stream.js';
import type { Descriptor } from '../views/descriptor.js';
import type { StreamConfig } from '../views/resolve.js';
import { conversionBetween } from './conversions.js';
import { ObservedByFeeds, type ObservedValue } from './observed.js';

/** What a feed needs of its provider. */
export interface FeedHost {
  /** The meter of a scope, made if it is new. */
  meter(scope: InstrumentationScope): {
    readonly enabled: boolean;
    warnOf(instrument: string): Warn;
    resolve(descriptor: Descriptor, warn: Warn): StreamConfig[];
    stream(config: StreamConfig, warn?: Warn): Stream;
    observer(descriptor: Descriptor): Observer;
  };
}

/** Takes the values of one synchronous instrument. */
export interface Inlet {
  /** Takes what was recorded to a series since the last call for it. The point's times are not used. */
  add(attributes: AttributeSet, point: DataPoint): void;
  /** As an instrument's `remove`. What was added before is still exported. */
  remove(attributes: AttributeSet): void;
}

/** Takes the values of one stream. */
export interface StreamInlet extends Inlet {
  /** What `Source.catchUp` names the stream by. */
  readonly stream: Stream;
  /** Takes exemplars of values that were added before. */
  addExemplars(attributes: AttributeSet, exemplars: readonly Exemplar[]): void;
}

/** What a contributor observes for one instrument. */
export interface Observed {
  readonly scope: InstrumentationScope;
  readonly descriptor: Descriptor;
  /** For each set that is observed at present: a counter's growth since the last time, or another kind's value. */
  readonly values: readonly ObservedValue[];
  /** Whether a counter's values are its totals instead. They are then reset, and end, as a callback's would. */
  readonly areTotals?: boolean;
}

/**
 * The way into a provider for one contributor of a source, such as one worker. The provider's limits and temporality
 * apply to all of it, and its `remove` takes away only the contributor's own share.
 */
export class Feed {
  readonly #host: FeedHost;
  /** Streams keep this, and so not the contributor with its memory. */
  readonly #holder: Holder = { isFeed: true };
  readonly #streams = new Set<Stream>();
  #observed: ObservedByFeeds[] = [];

  constructor(host: FeedHost) {
    this.#host = host;
  }

  /** For an instrument whose points have this aggregation. The provider's views are applied to them. */
  instrument(scope: InstrumentationScope, descriptor: Descriptor, given: ResolvedAggregation): Inlet {
    const meter = this.#meterFor(scope);
    const warn = meter.warnOf(descriptor.name);
    const streams = meter.resolve(descriptor, warn).map((config) => {
      if (conversionBetween(given, config.aggregation)) return meter.stream(config, warn);
      warn(
        'invalid-option',
        () =>
          `its values are aggregated already, and cannot be made into the ${config.aggregation.type} that a view or a reader asks for. They are exported as they are.`,
      );
      return meter.stream({ ...config, aggregation: given }, warn);
    });
    // A set, since two views with the same result must not count a measurement twice.
    const targets = [...new Set(streams)].map((stream) => ({
      inlet: this.#inletTo(stream, meter),
      convert: conversionBetween(given, stream.config.aggregation)!,
    }));
    return {
      add(attributes, point) {
        for (const { inlet, convert } of targets) inlet.add(attributes, convert(point));
      },
      remove(attributes) {
        for (const { inlet } of targets) inlet.remove(attributes);
      },
    };
  }

  /** For a contributor that has applied the provider's views itself, as a worker has. */
  stream(scope: InstrumentationScope, config: StreamConfig): StreamInlet {
    const meter = this.#meterFor(scope);
    return this.#inletTo(meter.stream(config), meter);
  }

  /** Replaces all that the contributor observes. The provider's views are applied to it. */
  observe(instruments: readonly Observed[]): void {
    const absent = new Set(this.#observed);
    this.#observed = instruments.map(({ scope, descriptor, values, areTotals }) => {
      const observed = ObservedByFeeds.of(this.#meterFor(scope).observer(descriptor));
      observed.update(this.#holder, values, areTotals);
      absent.delete(observed);
      return observed;
    });
    for (const observed of absent) observed.update(this.#holder, []);
  }

  /** The contributor holds no series any more, and observes nothing. What it has added stays. */
  end(): void {
    for (const stream of this.#streams) stream.leave(this.#holder);
    for (const observed of this.#observed) observed.end(this.#holder);
    this.#streams.clear();
    this.#observed = [];
  }

  #meterFor(scope: InstrumentationScope) {
    return this.#host.meter(copyScope(scope));
  }

  #inletTo(stream: Stream, meter: { readonly enabled: boolean }): StreamInlet {
    return {
      stream,
      add: (attributes, point) => {
        if (!meter.enabled) return;
        this.#streams.add(stream);
        stream.merge(attributes, point, this.#holder);
      },
      remove: (attributes) => {
        if (!meter.enabled) return;
        this.#streams.add(stream);
        stream.remove(attributes, this.#holder);
      },
      addExemplars(attributes, exemplars) {
        if (meter.enabled) stream.adopt(attributes, exemplars);
      },
    };
  }
}
