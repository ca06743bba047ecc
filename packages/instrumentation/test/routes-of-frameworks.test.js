import http2 from 'node:http2';
import { createRequire } from 'node:module';
import Hapi from '@hapi/hapi';
import { setRoute } from '@hotmeter/instrumentation';
import CurrentRouter from '@koa/router';
import express from 'express';
import Koa3 from 'koa';
import mount from 'koa-mount';
import OlderRouter from 'koa-router';
import Koa2 from 'koa2';
import { describe, expect, onTestFinished, test } from 'vitest';
import { expectRoutes } from './expect-routes.js';
import { listen, measure, send } from './support.js';

async function sendByHttp2(url) {
  const { origin, pathname, search } = new URL(url);
  const session = http2.connect(origin);
  await session.request({ ':path': pathname + search }).toArray();
  session.close();
}

async function expectOfListener(listener, expected) {
  await expectRoutes(measure(), (await listen(listener)).origin, expected);
}

async function expectOverHttp2(server, expected) {
  await expectRoutes(measure(), (await listen(server)).origin, expected, sendByHttp2);
}

describe.each([
  ['Koa 3 with @koa/router', Koa3, CurrentRouter],
  ['Koa 2 with koa-router', Koa2, OlderRouter],
])('%s', (_name, Koa, Router) => {
  const ok = (context) => (context.body = 'ok');
  const pass = (_context, next) => next();
  const appOf = (...middleware) => Object.assign(new Koa(), { silent: true, middleware });

  // First, so that nothing has found Koa yet.
  test('over HTTP/2', async () => {
    const app = appOf(new Router().get('/users/:id', ok).routes());
    await expectOverHttp2(http2.createServer(app.callback()), { '/users/1': '/users/:id', '/no': undefined });
  });

  test('a route has the prefixes of its routers, and is the one that ran', async () => {
    const orders = new Router({ prefix: '/orders' })
      .get('/new', ok)
      .get('/:order', ok)
      .get('/:order/fail', (context) => context.throw(500))
      .post('/:order/pay', ok);
    const api = new Router({ prefix: '/api' }).use('/shops/:shop', orders.routes());
    const other = new Router().get(/^\/c\d+$/, ok).get(['/a/:id', '/b/:id'], ok);
    await expectOfListener(appOf(api.routes(), api.allowedMethods(), other.routes()).callback(), {
      '/api/shops/1/orders/2?q=3': '/api/shops/:shop/orders/:order',
      '/api/shops/1/orders/new': '/api/shops/:shop/orders/new',
      '/api/shops/1/orders/2/fail': '/api/shops/:shop/orders/:order/fail',
      '/b/1': '/b/:id',
      '/c12': String.raw`/^\/c\d+$/`,
      '/api/shops/1/orders/2/pay': undefined,
      '/api/nothing': undefined,
    });
  });

  test("a router's middleware is no route, whether it refuses or runs last", async () => {
    const router = new Router({ prefix: '/api' })
      .use((context, next) => (context.query.refuse ? context.throw(401) : next()))
      .get('/users/:id', pass)
      .use(ok);
    await expectOfListener(appOf(router.routes()).callback(), {
      '/api/users/1?refuse=1': '/api/users/:id',
      '/api/users/1': '/api/users/:id',
      '/api/nothing': undefined,
    });
  });

  test("koa-mount's prefix is part of a route inside it", async () => {
    const inner = new Router().get('/users/:id', ok).get('/', ok).routes();
    const outer = new Router().get('/v1/own/:id', ok).routes();
    await expectOfListener(
      appOf(mount('/v1', appOf(inner)), mount('/a', mount('/b', inner)), outer).callback(),
      {
        '/v1/users/1?q=1': '/v1/users/:id',
        '/v1': '/v1',
        '/v1/own/1': '/v1/own/:id',
        '/a/b/users/1': '/*/users/:id',
      },
    );
  });

  test('a router that we do not know gives no route', async () => {
    const states = {
      '/path': { _matchedRoute: '/path' },
      '/list': { _matchedRoute: '/list', matched: [null, '/list', { path: {}, methods: ['GET'] }] },
      '/throws': { _matchedRoute: '/throws', matched: [{ methods: 1 }] },
    };
    const app = appOf((context) => ok(Object.assign(context, states[context.path])));
    await expectOfListener(app.callback(), { '/path': undefined, '/list': undefined, '/throws': undefined });
  });
});

describe('hapi', () => {
  async function serverOf(options) {
    const server = Hapi.server({ debug: false, ...options });
    const handler = () => 'ok';
    const refuse = (_request, h) => h.response().code(401).takeover();
    const register = (plugin) =>
      plugin.route([
        { method: 'GET', path: '/orders/{order}', handler },
        { method: '*', path: '/files/{path*}', handler },
        { method: 'GET', path: '/fail/{id}', handler: () => Promise.reject(new Error('failed')) },
        { method: 'GET', path: '/secret/{id}', handler, options: { ext: { onPreAuth: { method: refuse } } } },
        { method: 'GET', path: '/internal', handler, options: { isInternal: true } },
        { method: 'GET', path: '/set', handler: (request) => setRoute(request, '/mine') ?? 'ok' },
      ]);
    await server.register({ name: 'shop', register }, { routes: { prefix: '/shops/{shop}' } });
    await server.initialize();
    onTestFinished(() => server.stop());
    return server;
  }

  const expected = {
    '/shops/1/orders/2?q=3': '/shops/{shop}/orders/{order}',
    '/shops/1/files/a/b': '/shops/{shop}/files/{path*}',
    '/shops/1/fail/2': '/shops/{shop}/fail/{id}',
    '/shops/1/secret/2': '/shops/{shop}/secret/{id}',
    '/shops/1/set': '/mine',
    '/shops/1/internal': undefined,
    '/shops/1/orders/%E0%A4%A': undefined,
    '/nothing': undefined,
  };

  test("a route has its plugin's prefix, and hapi's own routes are none", async () => {
    const server = await serverOf();
    await expectOfListener(server.listener, expected);
    expect((await server.inject('/shops/1/orders/2')).result).toBe('ok');
  });

  test('over HTTP/2', async () => {
    await expectOverHttp2((await serverOf({ listener: http2.createServer() })).listener, expected);
  });
});

test('a framework that is loaded after the first request is found', async () => {
  const require = createRequire(import.meta.url);
  const measured = measure();
  let listener = (_request, response) => response.end();
  const { origin } = await listen((request, response) => listener(request, response));
  await send(origin);

  // A new copy, which no other test has had wrapped.
  delete require.cache[require.resolve('koa')];
  const Koa = require('koa');
  listener = new Koa().use(new CurrentRouter().get('/:id', () => {}).routes()).callback();
  await send(`${origin}/1`);
  const points = await measured.counted('http.server.request.duration', 2);
  expect(points.map((point) => point['http.route'])).toEqual([undefined, '/:id']);
});

// The real Next.js is in test/install. These are the custom servers that its build there does not cover.
describe("Next.js's note on a request", () => {
  const notes = {
    '/users/1': { invokeOutput: '/users/[id]' },
    '/proxy': { invokeOutput: '' },
    '/new': { invokeOutput: {} },
  };
  const handle = (request, response) => {
    request[Symbol.for('NextInternalRequestMeta')] = notes[request.url];
    response.end();
  };

  test('is read over HTTP/2', async () => {
    await expectOverHttp2(http2.createServer(handle), {
      '/users/1': '/users/[id]',
      '/proxy': undefined,
      '/new': undefined,
    });
  });

  test("wins over Express's catch-all", async () => {
    await expectOfListener(express().all('/*rest', handle), {
      '/users/1': '/users/[id]',
      '/other': '/*rest',
    });
  });
});
