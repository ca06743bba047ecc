import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { installTool } from '../../scripts/tools.js';
import { findProgram } from '../support/debian.js';
import { receiver, serve } from '../support/otlp.js';
import { bundle, expectExportedTwice, expectRecorded } from './support.js';

let browser;

beforeAll(async () => {
  const playwright = join(installTool('playwright-core', '1.66.1'), 'index.mjs');
  const { chromium } = await import(pathToFileURL(playwright).href);
  const { command, env } = findProgram('chromium', {
    name: 'chromium',
    path: 'usr/lib/chromium/chromium',
    libraries: true,
  });
  browser = await chromium.launch({
    executablePath: command,
    env: { ...process.env, ...env },
    // The browser reaches nothing but loopback.
    args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
});
afterAll(() => browser?.close());

/** Opens a page that has app.js as `app`. Its receiver is on another origin, as a backend's is. */
async function openPage() {
  const script = await bundle("import * as app from './app.js'; globalThis.app = app;", { minify: true });
  const port = await serve(
    createServer((request, response) => {
      const isScript = request.url === '/app.js';
      response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html');
      response.end(isScript ? script : '<script type="module" src="/app.js"></script>');
    }),
  );
  const context = await browser.newContext();
  onTestFinished(() => context.close());
  const page = await context.newPage();
  const complaints = [];
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.goto(`http://127.0.0.1:${port}`);
  return { page, complaints, backend: await receiver([], { cors: true }) };
}

test('a page records and exports', async () => {
  const { page, complaints, backend } = await openPage();
  expectExportedTwice(await page.evaluate((url) => globalThis.app.exportTwice(url), backend.url), backend);
  expect(complaints).toEqual([]);
});

test.each([
  ['delta', 'http/protobuf', [1, 2, 3, 4, 5]],
  ['delta', 'http/json', [1, 2, 3, 4, 5]],
  ['cumulative', 'http/protobuf', [1, 3, 6, 10, 15]],
  ['cumulative', 'http/json', [1, 3, 6, 10, 15]],
])(
  'one reader exports five times, by %s and %s, and each arrives once',
  async (temporality, protocol, sums) => {
    const { page, complaints, backend } = await openPage();
    const options = { url: backend.url, temporality, protocol };
    const results = await page.evaluate((given) => globalThis.app.exportInRounds(given), options);
    expect([results, backend.sums(), complaints]).toEqual([sums.map(() => ({ ok: true })), sums, []]);
  },
);

test("a page is webjs and sends the browser's user agent, whatever stands in for process", async () => {
  const { page, backend } = await openPage();
  await page.evaluate((url) => {
    globalThis.process = { argv0: 'node', env: { OTEL_SERVICE_NAME: 'of the build server' } };
    return globalThis.app.record({ url }).shutdown();
  }, backend.url);
  expect(backend.requests[0].headers['user-agent']).toMatch(/^Mozilla\//);
  expect(backend.accepted[0].resourceMetrics[0].resource.attributes).toEqual(
    expect.arrayContaining([
      { key: 'service.name', value: { stringValue: 'unknown_service' } },
      { key: 'telemetry.sdk.language', value: { stringValue: 'webjs' } },
    ]),
  );
});

test.each([
  ['left', (page) => page.goto('about:blank')],
  ['closed', (page) => page.close({ runBeforeUnload: true })],
])('a page flushes as it is hidden, by being %s', async (_, hide) => {
  const { page, backend } = await openPage();
  await page.evaluate((url) => void globalThis.app.record({ url, compression: 'gzip' }), backend.url);
  expect(backend.accepted).toEqual([]);
  await hide(page);
  await vi.waitFor(() => expect(backend.accepted).toHaveLength(1), 20_000);
  expectRecorded(backend.accepted[0]);
});
