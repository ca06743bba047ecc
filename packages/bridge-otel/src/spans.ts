import { type Context, context, trace } from '@opentelemetry/api';

/** How a provider finds the spans for its exemplars. It asks only on the few calls that it looks at. */
export const SPANS = {
  active: () => context.active(),
  spanOf: (given: object) => trace.getSpanContext(given as Context),
};
