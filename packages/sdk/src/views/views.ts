import type { InstrumentationScope } from '../data.js';
import { show, type Warn } from '../diagnostics.js';
import type { ExemplarReservoirFactory } from '../exemplars/reservoirs.js';
import type { Descriptor } from './descriptor.js';
import { ViewMatcher } from './matcher.js';
import {
  type ReaderDefaults,
  resolveStream,
  shapeViews,
  type StreamConfig,
  type ViewMatchingMode,
} from './resolve.js';
import type { ViewOptions } from './view.js';

/** A provider's views, which turn each instrument into the settings of its streams. */
export class Views {
  readonly #matcher: ViewMatcher;
  readonly #mode: ViewMatchingMode;
  /** Each distinct reservoir factory, by its number. A function cannot travel to a worker, but its number can. */
  readonly #reservoirs: (ExemplarReservoirFactory | undefined)[];
  /** For each lower-case stream name, the first instrument that was given it. */
  readonly #owners = new Map<string, string>();

  constructor(views: readonly ViewOptions[], mode: ViewMatchingMode) {
    this.#matcher = new ViewMatcher(views);
    this.#mode = mode;
    this.#reservoirs = [...new Set(views.flatMap((view) => view.exemplarReservoir ?? []))];
  }

  resolve(
    descriptor: Descriptor,
    scope: InstrumentationScope,
    readers: readonly ReaderDefaults[],
    warn: Warn,
  ): StreamConfig[] {
    const views = shapeViews(this.#matcher.match(descriptor, scope), this.#mode, descriptor, warn);
    const configs = readers.flatMap((defaults, reader) =>
      views.flatMap((view): StreamConfig | [] => {
        const config = resolveStream(view, descriptor, defaults[descriptor.type], warn);
        const reservoir = view.exemplarReservoir && this.#reservoirs.indexOf(view.exemplarReservoir);
        return config ? { ...config, reader, reservoir } : [];
      }),
    );
    for (const { name } of configs) this.#checkOwner(name, descriptor.name, warn);
    return configs;
  }

  reservoirOf({ reservoir }: StreamConfig): ExemplarReservoirFactory | undefined {
    return reservoir === undefined ? undefined : this.#reservoirs[reservoir];
  }

  #checkOwner(stream: string, instrument: string, warn: Warn): void {
    const owner = this.#owners.get(stream.toLowerCase());
    if (owner === undefined) {
      this.#owners.set(stream.toLowerCase(), instrument);
    } else if (owner.toLowerCase() !== instrument.toLowerCase()) {
      warn(
        'duplicate-instrument',
        () =>
          `a view gives it and ${show(owner)} the one name ${show(stream)}, so their values may be added up. Give a view with a name only one instrument to select.`,
      );
    }
  }
}
