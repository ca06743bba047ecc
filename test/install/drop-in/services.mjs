// Three services that know only prom-client, each by its usual middleware. It prints what the global registry has seen.
import 'reflect-metadata';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { getToken, makeCounterProvider, PrometheusModule } from '@willsoto/nestjs-prometheus';
import express from 'express';
import promBundle from 'express-prom-bundle';
import fastify from 'fastify';
import client, { register } from 'prom-client';

const require = createRequire(import.meta.url);
const textAt = async (server, path) =>
  (await fetch(`http://127.0.0.1:${server.address().port}${path}`)).text();

async function pageOfExpress() {
  const app = express().use(promBundle({ includePath: true, httpDurationMetricName: 'express_seconds' }));
  const server = app.get('/users/:id', (_, response) => response.end()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  await textAt(server, '/users/1234');
  const page = await textAt(server, '/metrics');
  server.close();
  return page;
}

async function pageOfFastify() {
  const app = fastify();
  await app.register(require('fastify-metrics'), {
    endpoint: '/metrics',
    defaultMetrics: { enabled: false },
  });
  app.get('/items/:id', async () => 'ok');
  await app.inject('/items/1');
  return (await app.inject('/metrics')).body;
}

async function pageOfNest() {
  class Shop {}
  const providers = [makeCounterProvider({ name: 'orders_total', help: 'Orders.' })];
  Module({ imports: [PrometheusModule.register()], providers })(Shop);
  const app = await NestFactory.create(Shop, { logger: false });
  app.get(getToken('orders_total')).inc(3);
  const page = await textAt(await app.listen(0, '127.0.0.1'), '/metrics');
  await app.close();
  return page;
}

const users = ['express-prom-bundle', 'fastify-metrics', '@willsoto/nestjs-prometheus'];
const requireOf = (name) => createRequire(require.resolve(name));

console.log(
  JSON.stringify({
    name: require('prom-client/package.json').name,
    withAnotherCopy: users.filter((name) => requireOf(name)('prom-client') !== client),
    pages: { express: await pageOfExpress(), fastify: await pageOfFastify(), nest: await pageOfNest() },
    global: await register.metrics(),
  }),
);
