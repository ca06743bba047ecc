// Each framework with compression and other middleware around the scrape. The first argument chooses one.
import fastifyCompress from '@fastify/compress';
import { serve } from '@hono/node-server';
import compression from 'compression';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import Koa from 'koa';
import koaCompress from 'koa-compress';
import { orders, prometheus } from './mounted/metrics.js';

const port = Number(process.env.PORT);
const host = '127.0.0.1';
// Enough for many chunks.
for (let i = 0; i < 1500; i++) orders.add(1, { customer: `${i}`.padStart(200, '0') });

const servers = {
  express() {
    const app = express().use(compression({ threshold: 0 }));
    app.use((request, response, next) => {
      response
        .vary('Origin')
        .on('finish', () => console.log(`${request.originalUrl} ${response.statusCode}`));
      next();
    });
    app.use('/metrics', prometheus.handler).listen(port, host);
  },
  async fastify() {
    const app = Fastify();
    await app.register(fastifyCompress, { threshold: 0 });
    app.addHook('onRequest', async (request, reply) => {
      reply.header('vary', 'Origin');
    });
    app.addHook('onResponse', async (request, reply) => console.log(`${request.url} ${reply.statusCode}`));
    app.all('/metrics', async (request, reply) => prometheus.handler(request, reply));
    await app.listen({ port, host });
  },
  koa() {
    const app = new Koa().use(koaCompress({ threshold: 0 }));
    app.use(async (context, next) => {
      context.vary('Origin');
      await next();
      console.log(`${context.url} ${context.status}`);
    });
    app.use(prometheus.handler).listen(port, host);
  },
  hono() {
    const app = new Hono().use(compress({ threshold: 0 }));
    app.use(async (c, next) => {
      await next();
      c.header('vary', 'Origin', { append: true });
      console.log(`${c.req.path} ${c.res.status}`);
    });
    app.all('/metrics', (c) => prometheus.fetch(c.req.raw));
    serve({ fetch: app.fetch, port, hostname: host });
  },
};
await servers[process.argv[2]]();
