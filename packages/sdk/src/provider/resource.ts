import type { Attributes } from '@hotmeter/api';
import { isA } from '@hotmeter/api/internal';
import * as platform from '#platform';
import { requireSynchronous } from '../require-synchronous.js';
import { copyAttributes } from '../attributes/entries.js';
import { pairs } from '../config/environment.js';
import type { Resource } from '../data.js';
import { messageOf, show, warn, warnOnce } from '../diagnostics.js';
import { VERSION } from '../version.js';

/**
 * A resource as it is given. One from `@opentelemetry/resources` fits, even while its detectors run.
 * @public
 */
export interface ResourceOptions {
  readonly attributes?: Attributes | undefined;
  readonly schemaUrl?: string | undefined;
}

/**
 * Finds attributes of the resource. The detectors of `@opentelemetry/resources` fit.
 * @public
 */
export interface ResourceDetector {
  /** A value may be a promise. */
  detect(): ResourceOptions;
}

interface OfficialResource extends ResourceOptions {
  getRawAttributes?(): [string, unknown][];
}

type Pair = [key: string, value: unknown];

function reportMissing(thrown: unknown): void {
  warn('callback-failed', `Attributes of the resource are missing: ${messageOf(thrown)}`);
}

/** A provider's resource, made of the defaults, the detectors, the environment and the code: the last wins. */
export class ResourceState {
  /** Resolves when every attribute has arrived. */
  readonly settled: Promise<unknown>;
  /** Later pairs win. A promised value is undefined until it arrives. */
  readonly #pairs: Pair[] = [];
  readonly #pending: Promise<unknown>[] = [];
  readonly #schemaUrl: string | undefined;
  readonly #warn = warnOnce('The resource');
  #value: Resource | undefined;

  constructor(given: OfficialResource | undefined, detectors: readonly ResourceDetector[]) {
    const executable = platform.executableName();
    this.#add('service.name', executable ? `unknown_service:${executable}` : 'unknown_service');
    this.#add('telemetry.sdk.language', executable ? 'nodejs' : 'webjs');
    this.#add('telemetry.sdk.name', 'hotmeter');
    this.#add('telemetry.sdk.version', VERSION);
    const detectedUrls = detectors.map((detector) =>
      this.#merge(() => requireSynchronous(detector.detect())),
    );
    for (const [key, value] of platform.readVariable('OTEL_RESOURCE_ATTRIBUTES', pairs) ?? [])
      this.#add(key, value);
    this.#add('service.name', platform.readVariable('OTEL_SERVICE_NAME'));
    const givenUrl = this.#merge(() => given ?? {});
    this.settled = Promise.all(this.#pending);

    const urls = [...new Set([...detectedUrls, givenUrl])].filter(Boolean);
    if (urls.length > 1)
      warn('invalid-option', `The resource's schema URLs differ: ${urls.map(show).join(', ')}.`);
    this.#schemaUrl = urls.length === 1 ? urls[0] : givenUrl;
  }

  /** With the attributes that have arrived so far. */
  get value(): Resource {
    const arrived = this.#pairs.filter(([, value]) => value !== undefined);
    this.#value ??= Object.freeze({
      attributes: copyAttributes(arrived, this.#warn),
      ...(this.#schemaUrl && { schemaUrl: this.#schemaUrl }),
    });
    return this.#value;
  }

  /** Adds a resource's attributes, and returns its schema URL. */
  #merge(read: () => OfficialResource): string | undefined {
    try {
      const resource = read();
      // In an official resource's raw list, the first pair wins.
      const list = resource.getRawAttributes?.().toReversed() ?? Object.entries(resource.attributes ?? {});
      for (const [key, value] of list) this.#add(key, value);
      return typeof resource.schemaUrl === 'string' ? resource.schemaUrl : undefined;
    } catch (thrown) {
      reportMissing(thrown);
      return undefined;
    }
  }

  #add(key: string, value: unknown): void {
    const pair: Pair = [key, undefined];
    const arrive = (late: unknown) => {
      pair[1] = late;
      this.#value = undefined;
    };
    if (isA('Promise', value)) this.#pending.push(value.then(arrive, reportMissing));
    else pair[1] = copyAttributes([[key, value]], this.#warn)[key];
    // The official default name must not hide OTEL_SERVICE_NAME.
    const isDefault =
      key === 'service.name' && typeof value === 'string' && value.startsWith('unknown_service');
    this.#pairs.splice(isDefault ? 1 : this.#pairs.length, 0, pair);
  }
}
