import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { setRoute } from '@hotmeter/instrumentation';
import { MeterProvider } from '@hotmeter/sdk';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import OlderRouter from 'router-2.2';
import { describe, expect, onTestFinished, test } from 'vitest';
import { messages } from '../../../test/support/harness.js';
import { expectRoutes } from './expect-routes.js';
import { listen, measure, send, SERVER } from './support.js';

const ok = (_request, response) => response.end();

async function expectOfApp(app, expected) {
  const measured = measure();
  await expectRoutes(
    measured,
    (await listen((request, response) => app(request, response))).origin,
    expected,
  );
}

describe.each([
  ['Express 4', express4, express4.Router],
  ['Express 5', express5, express5.Router],
  ['Express 5 with an older router', express5, OlderRouter],
])('%s', (name, express, Router) => {
  const appOf = (router) => express().set('env', 'test').use('/api', router);

  test('nested mounts give their templates', async () => {
    const orders = Router().get('/orders/:order', ok).get('/', ok);
    const api = Router()
      .use('/:anything', (_request, _response, next) => setImmediate(() => next()))
      .use('/shops/:shop', orders)
      .use('/v:version/:from-:to', Router().use('/deep/', orders))
      .use('/wrapped/:id', (request, response, next) => orders(request, response, next));
    await expectOfApp(appOf(api).get('/', ok), {
      '/api/SHOPS/shops/orders/7?q=1': '/api/shops/:shop/orders/:order',
      '/API/shops/a%2Fb/orders/8': '/api/shops/:shop/orders/:order',
      '/api/shops/1': '/api/shops/:shop',
      '/api/v1/1-1/deep/orders/1': '/api/v:version/:from-:to/deep/orders/:order',
      '/api/wrapped/3/orders/1': '/api/wrapped/:id/orders/:order',
      '/': '/',
      '/api/shops/1/nothing': undefined,
      '/api/shops/%E0%A4%A/orders/1': undefined,
    });
  });

  test('of an array it gives the path that matched, and of a RegExp its text', async () => {
    const inner = Router().get(['/a/:id', ['/b/:id'], /^\/c\d+$/], ok);
    const api = Router()
      .use(['/one/:x', '/two/:y'], inner)
      .use(/^\/r\d+/, inner);
    await expectOfApp(appOf(api), {
      '/api/one/1/b/2': '/api/one/:x/b/:id',
      '/api/two/1/a/2': '/api/two/:y/a/:id',
      '/api/two/1/c77': String.raw`/api/two/:y/^\/c\d+$/`,
      '/api/r12/a/2': name.includes('older') ? '/api/*/a/:id' : String.raw`/api/^\/r\d+/a/:id`,
    });
  });

  test('an error keeps the route, also out of a mounted application', async () => {
    const failing = Router()
      .param('missing', (_request, _response, next) => next(new Error('no such thing')))
      .get('/next/:id', (_request, _response, next) => setImmediate(() => next(new Error('failed'))))
      .get('/skip/:id', (_request, _response, next) => next('route'))
      .get('/skip/:other', ok)
      .get('/load/:missing', ok);
    const app = express()
      .use('/tenants/:tenant', express().use('/jobs', failing))
      .use((_error, _request, response, _next) => response.status(500).end());
    await expectOfApp(app, {
      '/tenants/1/jobs/next/2': '/tenants/:tenant/jobs/next/:id',
      '/tenants/1/jobs/skip/2': '/tenants/:tenant/jobs/skip/:other',
      '/tenants/1/jobs/load/2': '/tenants/:tenant/jobs/load/:missing',
    });
  });

  test('middleware on a path adds nothing, and neither does a router inside itself', async () => {
    const pass = (_request, _response, next) => next();
    const tree = Router().get('/leaf', ok);
    tree.use('/in/:id', tree);
    const api = Router()
      .param('missing', (_request, response) => response.end())
      .use('/:first', pass)
      .get('/load/:missing', ok)
      .use(Router().use('/a/b', tree));
    await expectOfApp(appOf(api), {
      '/api/load/1': '/api/load/:missing',
      '/api/a/b/in/1/leaf': '/api/a/b/in/:id/leaf',
      '/api/a/b/in/1/in/2/in/3/leaf': '/api/a/b/in/:id/leaf',
    });
  });

  test('a function on a path has that route if it answers or fails, and not if it passes on', async () => {
    const pass = (_request, _response, next) => setImmediate(() => next());
    const api = Router()
      .use('/:any', pass)
      .use('/graphql', express.json(), ok)
      .use('/shops/:shop', Router().use('/feed', ok).use('/inner', Router().use(ok)))
      .use('/throws', () => {
        throw new Error('failed');
      })
      .use('/fails', (_request, _response, next) => setImmediate(() => next(new Error('failed'))))
      .use('/leaves', (_request, _response, next) => next('router'))
      .use('/missing', (_request, response) => response.status(404).end())
      .use('/files', express.static(import.meta.dirname))
      .get('/formatted/:id', pass)
      .use('/formatted', ok)
      .use('/errors', (_error, _request, response, _next) => response.status(500).end());
    const app = appOf(api)
      .use((request, response, next) => (/leaves|errors/.test(request.url) ? response.end() : next()))
      .use('/api', (_error, _request, response, _next) => response.status(500).end());
    await expectOfApp(app, {
      '/api/graphql': '/api/graphql',
      '/api/graphql/any/thing?q=1': '/api/graphql',
      '/api/shops/1/feed/2': '/api/shops/:shop/feed',
      '/api/shops/1/inner/2': '/api/shops/:shop/inner',
      '/api/throws/1': '/api/throws',
      '/api/fails/1': '/api/fails',
      '/api/files/support.js': '/api/files',
      '/api/formatted/1': '/api/formatted/:id',
      '/api/files/nothing.js': undefined,
      '/api/missing/1': undefined,
      '/api/leaves': undefined,
      '/api/errors': undefined,
      '/api/nothing': undefined,
    });
  });

  test('a mounted application is known whatever a minifier calls its function', async () => {
    const refuse = (_request, response) => response.end();
    const app = express()
      .use('/tenants/:tenant', express().param('id', refuse).get('/load/:id', ok))
      .param('id', refuse)
      .get('/tenants/:tenant/own/:id', ok);
    const { stack } = express === express4 ? app._router : app.router;
    const layer = stack.find((it) => it.name === 'mounted_app');
    layer.name = 'a';
    Object.defineProperty(layer.handle, 'name', { value: 'a' });
    await expectOfApp(app, {
      '/tenants/1/load/2': '/tenants/:tenant/load/:id',
      '/tenants/1/own/2': '/tenants/:tenant/own/:id',
    });
  });

  test('the application sees its request as before, and setRoute wins', async () => {
    let seen;
    const api = Router().get('/:id', (request, response) => {
      const { baseUrl, route } = { ...request };
      seen = [baseUrl, route.path];
      setRoute(request, '/mine');
      response.end();
    });
    await expectOfApp(appOf(api), { '/api/1': '/mine' });
    expect(seen).toEqual(['/api', '/:id']);
  });
});

test.each([true, false])(
  'a scrape through Express does not count, with x-powered-by %s',
  async (poweredBy) => {
    const { counted } = measure();
    const prometheus = new PrometheusExporter();
    onTestFinished(() => provider.shutdown());
    const provider = new MeterProvider({ readers: [prometheus] });
    const app = express5().set('x-powered-by', poweredBy).get('/metrics', prometheus.handler).get('/', ok);
    const { origin } = await listen(app);
    for (const path of ['/metrics', '/']) await send(origin + path);
    expect(await counted(SERVER, 1)).toMatchObject([{ 'http.route': '/' }]);
  },
);

test('a route with no slash, as NestJS adds for 404s, is set off from its mount', async () => {
  await expectOfApp(express5().use('/api', express5.Router().all('*path', ok)), { '/api/a/b': '/api/*path' });
});

test("Express 4's patterns and optional parameters", async () => {
  const inner = express4.Router().get('/x', ok);
  const app = express4().use('/n/:id(\\d+)', inner).use('/myApi.v2/:lang?/in', inner);
  await expectOfApp(app, { '/n/1/x': '/n/:id/x', '/myapi.v2/in/x': '/myApi.v2/:lang?/in/x' });
});

describe('Fastify', () => {
  async function serve(app) {
    const shop = async (scope) => {
      scope.get('/orders/:order', async () => 'ok');
      scope.get(
        '/secret/:id',
        { onRequest: (_request, reply) => void reply.code(401).send() },
        async () => 'ok',
      );
      scope.get('/set', async (request) => setRoute(request, '/mine') ?? 'ok');
    };
    onTestFinished(() => app.close());
    return app.register(shop, { prefix: '/shops/:shop' }).listen({ host: '127.0.0.1', port: 0 });
  }

  test('routes have their prefix, also when a hook refuses', async () => {
    await expectRoutes(measure(), await serve(Fastify()), {
      '/shops/1/orders/2': '/shops/:shop/orders/:order',
      '/shops/1/secret/2': '/shops/:shop/secret/:id',
      '/shops/1/set': '/mine',
      '/nothing': undefined,
    });
  });

  test('an application that was made first has routes too', async () => {
    const origin = await serve(Fastify());
    await expectRoutes(measure(), origin, { '/shops/1/orders/2': '/shops/:shop/orders/:order' });
  });
});

test("setRoute takes Koa's context, and reports what is no request", async () => {
  const app = (req, res) => {
    setRoute({ req, res }, req.url === '/users/1' ? '/users/:id' : undefined);
    res.end();
  };
  await expectOfApp(app, { '/users/1': '/users/:id', '/other': undefined });
  setRoute(null, '/a');
  expect(messages()).toMatch(/setRoute\(\) needs Node's request/);
});
