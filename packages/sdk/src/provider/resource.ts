import type { Attributes } from '@hotmeter/api';
import { attempt } from '@hotmeter/api/internal';
import { requireSynchronous } from '../require-synchronous.js';
import { copyAttributes } from '../attributes/entries.js';
import { pairs, readVariable } from '../config/environment.js';
import type { Resource } from '../data.js';
import { messageOf, warn, warnOnce } from '../diagnostics.js';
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
  detect(): { readonly attributes?: Attributes | undefined };
}

interface OfficialResource extends ResourceOptions {
  getRawAttributes?(): [string, unknown][];
}

/** A provider's resource, made of the defaults, the detectors, the environment and the code: the last wins. */
export class ResourceState {
  /** Resolves when every attribute has arrived. */
  readonly settled: Promise<unknown>;
  /** Later pairs win. A promised value is undefined until it arrives. */
  readonly #pairs: [string, unknown][] = [];
  readonly #schemaUrl: unknown;
  readonly #warn = warnOnce('The resource');
  #value: Resource | undefined;

  constructor(given: OfficialResource | undefined, detectors: readonly ResourceDetector[]) {
    const pending: Promise<unknown>[] = [];
    const failed = (thrown: unknown) =>
      warn('callback-failed', `Attributes of the resource are missing: ${messageOf(thrown)}`);
    const add = (read: () => [string, unknown][]) => {
      try {
        for (const [key, value] of read()) {
          const promised = value instanceof Promise;
          const pair: [string, unknown] = [
            key,
            promised ? undefined : copyAttributes([[key, value]], this.#warn)[key],
          ];
          // The official default name must not hide OTEL_SERVICE_NAME.
          if (key === 'service.name' && typeof value === 'string' && value.startsWith('unknown_service'))
            this.#pairs.splice(1, 0, pair);
          else this.#pairs.push(pair);
          const arrive = (late: unknown) => ([pair[1], this.#value] = [late, undefined]);
          if (promised) pending.push(value.then(arrive, failed));
        }
      } catch (thrown) {
        failed(thrown);
      }
    };
    const executable = attempt(() => process.argv0.split(/[/\\]/).pop());
    add(() => [
      ['service.name', executable ? `unknown_service:${executable}` : 'unknown_service'],
      ['telemetry.sdk.language', executable ? 'nodejs' : 'webjs'],
      ['telemetry.sdk.name', 'hotmeter'],
      ['telemetry.sdk.version', VERSION],
    ]);
    for (const detector of detectors)
      add(() => Object.entries(requireSynchronous(detector.detect()).attributes ?? {}));
    add(() => [
      ...(readVariable('OTEL_RESOURCE_ATTRIBUTES', pairs) ?? []),
      ['service.name', readVariable('OTEL_SERVICE_NAME')],
    ]);
    // In an official resource's raw list, the first pair wins.
    add(() => given?.getRawAttributes?.().toReversed() ?? Object.entries(given?.attributes ?? {}));
    this.#schemaUrl = attempt(() => given?.schemaUrl);
    this.settled = Promise.all(pending);
  }

  /** With the attributes that have arrived so far. */
  get value(): Resource {
    const schemaUrl = this.#schemaUrl;
    return (this.#value ??= Object.freeze({
      attributes: copyAttributes(
        this.#pairs.filter(([, value]) => value !== undefined),
        this.#warn,
      ),
      ...(typeof schemaUrl === 'string' && schemaUrl ? { schemaUrl } : {}),
    }));
  }
}
