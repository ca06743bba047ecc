/// <reference lib="es2015" preserve="true" />
/// <reference lib="esnext.disposable" preserve="true" />
import type { Diagnostic } from './diagnostic.js';
import type { MeterProvider } from './meter.js';

/** What every installed copy of this package shares. Other versions read it, so fields may only be added. */
interface Registry {
  provider?: MeterProvider | undefined;
  /** The global provider of `@opentelemetry/api`, used while none is registered here. */
  official?: MeterProvider | undefined;
  /** Follows the provider. Copies share it, so that instruments reach a provider in the order of their making. */
  deferred?: MeterProvider | undefined;
  handler?: ((diagnostic: Diagnostic) => unknown) | undefined;
  /** A configuration file's level, which takes the place of `OTEL_LOG_LEVEL`. */
  logLevel?: string;
  /** The messages that the default handler has printed. */
  printed?: Set<string>;
  /** Called when the provider changes. */
  listeners: Set<() => void>;
}

export const globals = globalThis as Record<symbol, unknown>;

export const registry = (globals[Symbol.for('hotmeter.api')] ??= { listeners: new Set() }) as Registry;

/** Marks a provider whose meters have this whole API, and so need no adapter. */
export const NATIVE = Symbol.for('hotmeter.native');

/** `Symbol.dispose`, or the stand-in that transpilers use where a runtime lacks it. */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

export function announce(): void {
  for (const listener of registry.listeners) listener();
}

/** Calls `listener` whenever a provider is registered or unregistered. Returns how to stop. */
export function onProviderChange(listener: () => void): () => void {
  registry.listeners.add(listener);
  return () => void registry.listeners.delete(listener);
}
