import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
import { TestRunner, vi } from 'vitest';
import { CAPABILITIES } from './builds.js';

/** What was reported during the current test. */
export const diagnostics = [];
export const codes = () => diagnostics.map(({ code }) => code);
export const messages = () => diagnostics.map(({ message }) => message).join('\n');

export const OVERFLOW = { 'otel.metric.overflow': true };

export const metricsOf = (collection) => collection.scopeMetrics.flatMap(({ metrics }) => metrics);
export const pointsOf = (collection) => metricsOf(collection).flatMap(({ dataPoints }) => dataPoints);

/** Each point as `[attributes, value]`. A histogram's value is its count. */
export const valuesOf = (points) =>
  points.map(({ attributes, value, count }) => [attributes, value ?? count]);

/** Ways to read a `ManualMetricReader`. Each call is one collection. */
export function reading(reader) {
  const collect = async (options) => {
    const result = await reader.collect(options);
    if (!result.ok) throw new Error(result.error.message);
    return result.value;
  };
  return {
    reader,
    collect,
    metrics: async (options) => metricsOf(await collect(options)),
    points: async (options) => pointsOf(await collect(options)),
    values: async (options) => valuesOf(pointsOf(await collect(options))),
  };
}

/** A provider with bound instruments on, a meter, and one manual reader. */
export function setUp({ temporality, limit, reader: readerOptions, ...options } = {}) {
  const reader = new ManualMetricReader({
    temporality,
    cardinalityLimits: { default: limit },
    ...readerOptions,
  });
  const provider = new MeterProvider({
    readers: [reader],
    experimental: { boundInstruments: true },
    ...options,
  });
  return { provider, meter: provider.getMeter('test'), ...reading(reader) };
}

/** Skips the rest of the current test on a build that lacks this capability. */
export function needs(capability) {
  if (!(capability in CAPABILITIES)) throw new Error(`There is no capability "${capability}".`);
  if (!CAPABILITIES[capability]) TestRunner.getCurrentTest().context.skip(`needs ${capability}`);
}

export function setEnv(variables) {
  if (Object.values(variables).some(Boolean)) needs('environment variables');
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
}
