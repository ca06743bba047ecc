import type { ResourceMetrics, ScopeMetrics } from '@hotmeter/sdk';

/** The meters of the built-in metrics, of the SDK's own, and of the official instrumentations. */
const AUTOMATIC = /^@(hotmeter\/(instrumentation|sdk)$|opentelemetry\/)/;

const rankOf = ({ scope }: ScopeMetrics) => Number(AUTOMATIC.test(scope.name));

/** Puts the application's meters first. The order within each group stays. */
export function applicationFirst({ resource, scopeMetrics }: ResourceMetrics): ResourceMetrics {
  return { resource, scopeMetrics: scopeMetrics.toSorted((a, b) => rankOf(a) - rankOf(b)) };
}
