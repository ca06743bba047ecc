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
const neverExported = new WeakSet<AnyMetric>();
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

  /**
   * Metrics without a `collect()` are read last, since another metric's may be what fills them. One that such a run
   * has emptied is read as that run ends, and is left out if it fails.
   */
  observe(expired: Promise<unknown> | undefined): Promise<unknown> | undefined {
    const unread = new Set(this.#links.values());
    const read = (isDue: (link: Link) => boolean) =>
      [...unread].flatMap((link) => (isDue(link) && unread.delete(link) && link.observe(expired)) || []);
    const waits = [...read((link) => link.collects), ...read((link) => link.isBeingFilled)];
    const readRest = () => Promise.all(read(() => true));
    return waits.length > 0 && expired ? Promise.all(waits).then(readRest) : readRest();
  }

  end(): void {
    for (const metric of this.#links.keys()) this.remove(metric);
    source = undefined;
  }
}

function addRegistry(metric: AnyMetric, registry: LabelledRegistry): void {
  if (neverExported.has(metric)) return;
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

function removeRegistry(metric: AnyMetric, registry: LabelledRegistry): void {
  const registries = registriesOf.get(metric);
  if (!registries?.has(registry)) return;
  if (registries.size > 1) return void registries.delete(registry);
  source?.remove(metric);
  registriesOf.delete(metric);
}

/**
 * A metric is exported by the copy of this package that made it, whichever copy's registries it is in. So it counts
 * once, and keeps its kind. Other versions call what is under this key, so its shape must stay.
 */
export const EXPORTER = Symbol.for('hotmeter.prom-client.exporter.v1');
export const ownExporter = { addRegistry, removeRegistry };

const exporterOf = (metric: AnyMetric & { [EXPORTER]?: typeof ownExporter }) =>
  metric[EXPORTER] ?? ownExporter;

export function exportMetric(metric: AnyMetric, registry: LabelledRegistry): void {
  exporterOf(metric).addRegistry(metric, registry);
}

/** What the metric has counted so far still leaves. */
export function withdrawMetric(metric: AnyMetric, registry: LabelledRegistry): void {
  exporterOf(metric).removeRegistry(metric, registry);
}

/** Keeps a metric from every provider, whichever registries are exported or take it later. */
export function neverExport(metric: AnyMetric): void {
  neverExported.add(metric);
  source?.remove(metric);
  registriesOf.delete(metric);
}
