import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { receiver } from '../support/otlp.js';
import { ROOT } from '../support/programs.js';
import {
  expectNegotiation,
  expectOneOrder,
  installWithOurs,
  NEXT,
  NEXT_PACKAGES,
  npmInstall,
  pushingTo,
  recipe,
  startServer,
  totalsBy,
  writeFiles,
} from './recipes.js';
import { outside, run } from './support.js';

const RECIPES = [
  'instrumentation.ts',
  'instrumentation.node.ts',
  'app/metrics/route.ts',
  'app/orders/route.ts',
];
const ENV = { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production', NO_COLOR: '1' };

/** The README's application, which brings in the OTLP exporter and its optional gRPC. It is built, and never run. */
const readmeSample = readFileSync(join(ROOT, 'README.md'), 'utf8')
  .split(/^```.*\n/m)
  .find((block) => block.includes('if (!result.ok) console.error(result.error.message)'));

const app = outside();

beforeAll(async () => {
  writeFiles(app, {
    ...Object.fromEntries(RECIPES.map((file) => [file, recipe(file)])),
    'package.json': '{ "private": true }',
    // Next.js would otherwise ask the registry for newer versions.
    'next.config.mjs': 'export default { experimental: { agentUpgrade: false } };',
    'readme.ts': `${readmeSample}\nexport {};`,
    'app/readme/route.ts': `export async function POST() {
      await import('../../readme');
      return new Response();
    }`,
    'app/layout.tsx': `export default function Layout({ children }) {
      return <html><body>{children}</body></html>;
    }`,
    // A page is bundled apart from the routes, with its own copy of the API.
    'app/page.tsx': `import { metrics } from '@hotmeter/api';
      export const dynamic = 'force-dynamic';
      export default function Page() {
        metrics.getMeter('shop').createCounter('visits').add(1);
        return <p>Shop</p>;
      }`,
  });
  await installWithOurs(app, NEXT_PACKAGES);
});

async function expectQuietBuild(bundler, env) {
  rmSync(join(app, '.next'), { recursive: true, force: true });
  // On a CI server, Next.js warns about any project that lacks this folder.
  mkdirSync(join(app, '.next/cache'), { recursive: true });
  expect(await run(app, process.execPath, [NEXT, 'build', bundler], { ...ENV, ...env })).not.toMatch(
    /warn|⚠|not found/i,
  );
}

async function expectQuietAndScraped(bundler) {
  await expectQuietBuild(bundler);
  // Next.js has written its default.
  expect(readFileSync(join(app, 'tsconfig.json'), 'utf8')).toContain('"strict": false');

  const { url, output } = await startServer(app, [NEXT, 'start', '--hostname', '127.0.0.1'], ENV);
  await expectOneOrder(url);
  // Compression is left to Next.js, which does not count OpenMetrics as text.
  await expectNegotiation(`${url}/metrics`, { gzip: false });
  expect(await (await fetch(url)).text()).toContain('Shop');
  expect(await (await fetch(`${url}/metrics`)).text()).toMatch(/^visits_total.* 1$/m);
  expect(output.stderr).toBe('');
}

test.each(['--turbopack', '--webpack'])(
  'next build %s is quiet, and next start is scraped',
  expectQuietAndScraped,
);

test.each(['--turbopack', '--webpack'])('the same for %s, with @grpc/grpc-js installed', async (bundler) => {
  await npmInstall(app, ['@grpc/grpc-js@1.14.7']);
  await expectQuietAndScraped(bundler);
});

async function build(bundler, instrumentation, env) {
  writeFiles(app, { 'instrumentation.node.ts': instrumentation });
  rmSync(join(app, 'app/metrics'), { recursive: true, force: true });
  await expectQuietBuild(bundler, env);
}

/** Places two orders, and expects each measurement once, though only the end of the process sends any. */
async function expectPushedAtTheEnd(signal, env) {
  const server = await receiver();
  const args = [NEXT, 'start', '--hostname', '127.0.0.1'];
  const { url, child, ended } = await startServer(app, args, { ...ENV, ...pushingTo(server), ...env });
  for (let i = 0; i < 2; i++) await (await fetch(`${url}/orders`, { method: 'POST' })).text();
  child.kill(signal);
  expect((await ended).stderr).toBe('');
  expect(totalsBy(server, 'orders.placed')).toEqual({ none: 2 });
  expect(totalsBy(server, 'http.server.request.duration', 'http.request.method').POST).toBe(2);
}

test.each(['--turbopack', '--webpack'])(
  'start(), bundled by %s, sends when next start ends',
  async (bundler) => {
    await build(bundler, recipe('instrumentation.node.ts, to push'));
    for (const signal of ['SIGTERM', 'SIGINT']) await expectPushedAtTheEnd(signal);
  },
);

const ROUTED_FILES = {
  'next.config.mjs': `export default {
    output: process.env.STANDALONE ? 'standalone' : undefined,
    experimental: { agentUpgrade: false },
    rewrites: async () => [{ source: '/o/:id', destination: '/orders/:id' }],
  };`,
  'app/orders/[id]/route.js': 'export const GET = () => new Response();',
  'app/(shop)/items/[...slug]/page.js': 'export default function Item() { return <p>Item</p>; }',
  'pages/api/things/[id].js': 'export default function thing(request, response) { response.end(); }',
  'pages/fails/[id].js': `export function getServerSideProps() { throw new Error('failed'); }
    export default function Never() { return <p>Never</p>; }`,
};

/** Paths, with the route that each counts under. */
const ROUTES = {
  '/orders/1': '/orders/[id]',
  '/o/2': '/orders/[id]',
  '/items/a/b': '/items/[...slug]',
  '/api/things/1': '/api/things/[id]',
  '/fails/1': '/fails/[id]',
  '/nothing': 'none',
};

describe('the one line, with no code', () => {
  const ONE_LINE = { NODE_OPTIONS: '--import @hotmeter/node/register' };

  beforeAll(async () => {
    writeFiles(app, ROUTED_FILES);
    // One build serves both. Only the build is told, since `next start` warns about a standalone one.
    await build('--turbopack', 'export {};', { STANDALONE: '1' });
  });

  test('sends when next start ends', () => expectPushedAtTheEnd('SIGTERM', ONE_LINE));

  test.each([
    ['next start', [NEXT, 'start', '--hostname', '127.0.0.1']],
    ['the standalone server', ['.next/standalone/server.js']],
  ])('finds the routes of both routers in %s', async (_name, args) => {
    const server = await receiver();
    const env = { ...ENV, ...ONE_LINE, ...pushingTo(server), HOSTNAME: '127.0.0.1' };
    const { url, child, ended } = await startServer(app, args, env);
    // `startServer` has asked for a page that does not exist.
    const expected = { none: 1 };
    for (const [path, route] of Object.entries(ROUTES)) {
      await (await fetch(url + path)).text();
      expected[route] = (expected[route] ?? 0) + 1;
    }
    child.kill('SIGTERM');
    await ended;
    expect(totalsBy(server, 'http.server.request.duration', 'http.route')).toEqual(expected);
  });
});
