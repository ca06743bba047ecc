import type { Diagnostic } from './diagnostic.js';
import { registry } from './registry.js';

const printed = (registry.printed ??= new Set());
let reporting = false;

/**
 * Sends all diagnostics to `handler`. Without one, each is printed once by `console.warn`.
 * @example
 * ```ts
 * setDiagnosticHandler(({ level, code, message }) => logger[level]({ code }, message));
 * ```
 * @public
 */
export function setDiagnosticHandler(handler?: (diagnostic: Diagnostic) => void): void {
  registry.handler = typeof handler === 'function' ? handler : undefined;
}

export function setLogLevel(level: string): void {
  registry.logLevel = level;
}

export function report(diagnostic: Diagnostic): void {
  // A handler that itself records something bad must not recurse.
  if (reporting) return;
  reporting = true;
  try {
    Promise.resolve((registry.handler ?? print)(diagnostic)).catch(() => {});
  } catch {
    // A failing handler has nowhere to be reported.
  }
  reporting = false;
}

function print(diagnostic: Diagnostic): void {
  const threshold =
    registry.logLevel ?? attempt(() => process.env.OTEL_LOG_LEVEL?.replace(/[\s"']/g, '').toLowerCase());
  if (
    threshold === 'none' ||
    (threshold === 'error' && diagnostic.level !== 'error') ||
    printed.has(diagnostic.message)
  )
    return;
  if (printed.size > 999) printed.clear();
  printed.add(diagnostic.message);
  // A message may quote a name or a receiver, whose control codes and direction marks must not reach a terminal.
  console.warn(`[hotmeter] ${diagnostic.code}: ${diagnostic.message}`.replace(/[\p{Cc}\p{Cf}]/gu, encodeURI));
}

/** The result of `work`, or `undefined` if it throws. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
