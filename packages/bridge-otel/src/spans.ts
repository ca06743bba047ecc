import type { Resource } from '@hotmeter/sdk';
import { warn } from '@hotmeter/sdk/internal';
import type { Context } from '@opentelemetry/api';
import { activeContext, spanIn } from './official-global.js';

/** The official SDK's spans are also its `ReadableSpan`s, which have a resource. */
interface SdkSpan {
  resource?: Resource & { asyncAttributesPending?: boolean };
}

/**
 * How a provider finds the spans for its exemplars. It asks only on the few calls that it looks at.
 * Tracing may start at any time, so the first span is where the two services' names are compared.
 */
export function spansFor(provider: { readonly resource: Resource }) {
  let isCompared = false;
  return {
    active: activeContext,
    spanOf(given: object) {
      const span = spanIn(given as Context);
      const resource = isCompared ? undefined : (span as SdkSpan | undefined)?.resource;
      if (resource && !resource.asyncAttributesPending) {
        isCompared = true;
        compareNames(resource, provider.resource);
      }
      return span?.spanContext();
    },
  };
}

function compareNames(ofTraces: Resource, ofMetrics: Resource): void {
  const theirs = ofTraces.attributes?.['service.name'];
  const ours = ofMetrics.attributes['service.name'];
  if (typeof theirs !== 'string' || theirs === ours || theirs.startsWith('unknown_service')) return;
  warn(
    'invalid-option',
    `Traces have the service.name "${theirs}", and metrics ${JSON.stringify(ours)}. Set OTEL_SERVICE_NAME, which both SDKs read, and no name in code.`,
  );
}
