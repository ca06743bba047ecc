import type { Pipeline } from '@hotmeter/sdk/internal';
import { type Context, context, trace } from '@opentelemetry/api';

const KEY = Symbol.for('opentelemetry.js.api.1');

/** Called when a context manager is registered. */
const waiting = new Set<() => void>();

/**
 * Lets the pipeline find spans. Until a context manager is registered no context is ever active, so
 * recording does not ask (benchmark: "through @opentelemetry/api").
 */
export function supplySpans(pipeline: Pipeline): void {
  const stopWaiting = () => {
    waiting.delete(supply);
    pipeline.beforeCollect.delete(supply);
  };
  const supply = () => {
    const tracked = !awaitContextManager();
    if (tracked) stopWaiting();
    pipeline.setContextSource({
      active: tracked ? () => context.active() : undefined,
      spanOf: (given) => trace.getSpanContext(given as Context),
    });
  };
  waiting.add(supply);
  // context.disable() deletes the accessor, so each collection puts it back.
  pipeline.beforeCollect.add(supply);
  pipeline.onShutdown.add(stopWaiting);
  supply();
}

/** True if there is no manager yet. The official API tells nobody of one, hence the accessor. */
function awaitContextManager(): boolean {
  const api = (globalThis as Record<symbol, { context?: unknown } | undefined>)[KEY];
  if (!api || api.context) return false;
  return Reflect.defineProperty(api, 'context', {
    configurable: true,
    get: () => undefined,
    set(value: unknown) {
      Object.defineProperty(api, 'context', { value, writable: true, enumerable: true });
      if (value) for (const supply of waiting) supply();
    },
  });
}
