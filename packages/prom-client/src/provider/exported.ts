// The metrics of the exported registries, as a source of whichever provider is registered.
import {
  type Feed,
  type GlobalSource,
  joinGlobalProvider,
  runWhole,
  type Steps,
} from '@hotmeter/sdk/internal';
import type { AnyMetric } from '../registry/family.js';
import type { Link, LabelledRegistry } from './link.js';
import { linkOf } from './links.js';

/** Each exported metric, with the exported registries that have it. */
const registriesOf = new Map<AnyMetric, Set<LabelledRegistry>>();
let source: RegistrySource | undefined;
let isFollowing = false;

class RegistrySource implements GlobalSource {
  readonly #links = new Map<AnyMetric, Link>();
  readonly #createFeed: () => Feed;

  constructor(createFeed: () => Feed) {
    this.#createFeed = createFeed;
    for (const [metric, registries] of registriesOf) this.add(metric, registries);
  }

  /** Each metric has a feed of its own, since two registries may have one name, and either may drop it. */
  add(metric: AnyMetric, registries: ReadonlySet<LabelledRegistry>): void {
    this.#links.set(metric, linkOf(metric, this.#createFeed(), registries));
  }

  remove(metric: AnyMetric): void {
    this.#links.get(metric)?.end();
    this.#links.delete(metric);
  }

  /** No instrument of the provider's own writes to our streams, so a call for `only` one series has nothing to do. */
  catchUp(only?: unknown): void {
    if (!only) runWhole(this.catchUpInSteps());
  }

  *catchUpInSteps(): Steps {
    for (const link of this.#links.values()) yield* link.catchUp();
  }

  /** Metrics without a `collect()` are read last, since another metric's may be what fills them. */
  observe(expired: Promise<unknown> | undefined): Promise<unknown> | undefined {
    const links = [...this.#links.values()];
    const passive = links.filter((link) => !link.collects);
    const waits = links.filter((link) => link.collects).flatMap((link) => link.observe(expired) ?? []);
    const readPassive = () => {
      for (const link of passive) void link.observe(expired);
    };
    if (waits.length > 0 && expired) return Promise.all(waits).then(readPassive);
    readPassive();
    return undefined;
  }

  end(): void {
    for (const metric of this.#links.keys()) this.remove(metric);
    source = undefined;
  }
}

export function exportMetric(metric: AnyMetric, registry: LabelledRegistry): void {
  const known = registriesOf.get(metric);
  if (known) return void known.add(registry);
  const registries = new Set([registry]);
  registriesOf.set(metric, registries);
  source?.add(metric, registries);
  // Not before the first metric, since a provider with a source is no longer idle.
  if (isFollowing) return;
  isFollowing = true;
  joinGlobalProvider((createFeed) => (source = new RegistrySource(createFeed)));
}

/** What the metric has counted so far still leaves. */
export function withdrawMetric(metric: AnyMetric, registry: LabelledRegistry): void {
  const registries = registriesOf.get(metric);
  if (!registries?.has(registry)) return;
  if (registries.size > 1) return void registries.delete(registry);
  source?.remove(metric);
  registriesOf.delete(metric);
}
