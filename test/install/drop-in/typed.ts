// The middlewares' own declarations import prom-client's, and are checked against the drop-in's.
import { makeHistogramProvider, PrometheusModule } from '@willsoto/nestjs-prometheus';
import promBundle from 'express-prom-bundle';
import fastify from 'fastify';
import type { IMetricsPluginOptions } from 'fastify-metrics';
import client, { Counter, Registry } from 'prom-client';

const registry = new Registry();

promBundle({ promRegistry: registry, promClient: { collectDefaultMetrics: { register: registry } } });

export const options: Partial<IMetricsPluginOptions> = {
  promClient: client,
  defaultMetrics: { enabled: true, register: registry },
  routeMetrics: {
    overrides: { histogram: { buckets: client.linearBuckets(1, 1, 3), registers: [registry] } },
  },
};
export const counter: Counter = new (fastify().metrics.client.Counter)({ name: 'jobs_total', help: 'Jobs.' });

PrometheusModule.register({ defaultMetrics: { enabled: true, config: { prefix: 'shop_' } } });
makeHistogramProvider({ name: 'wait_seconds', help: 'Waits.', labelNames: ['queue'], buckets: [1] });
