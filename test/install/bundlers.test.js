import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http2';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { beforeAll, describe, expect, test } from 'vitest';
import { serve } from '../support/otlp.js';
import { installWith, outside, publicEntries, run } from './support.js';

const importAll = (entries) =>
  entries.map((entry, i) => `import * as all${i} from '${entry}'; globalThis.all${i} = all${i};`).join('\n');

const SERVER = `${importAll(publicEntries().filter((entry) => !/register|bridge/.test(entry)))}
  import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
  import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
  const exporter = new OTLPMetricExporter({ protocol: 'grpc', url: process.argv[2] });
  const provider = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter })] });
  provider.getMeter('app').createCounter('jobs').add(42);
  provider.shutdown().then((result) => console.log(result.ok ? 'sent' : result.error.message));`;

const PAGE = importAll(
  ['api', 'sdk', 'exporter-otlp', 'exporter-console'].map((name) => `@hotmeter/${name}`),
);

/** Programs that bundle server.mjs into out/server.cjs, and then page.mjs. They print only warnings and errors. */
const BUILDS = {
  webpack: `const build = (entry, target) => require('webpack')(
      { entry: './' + entry + '.mjs', target, mode: 'production', optimization: { minimize: false },
        performance: false, output: { path: process.cwd() + '/out', filename: entry + '.cjs' } },
      (error, stats) => (error || stats.hasErrors() || stats.hasWarnings()) && console.log(error ?? stats.toString()));
    build('server', 'node');
    build('page', 'web');`,
  esbuild: `for (const [entry, platform] of [['server', 'node'], ['page', 'browser']])
    require('esbuild').buildSync({ entryPoints: [entry + '.mjs'], outfile: 'out/' + entry + '.cjs', bundle: true, platform });`,
  vite: `import('vite').then(async ({ build }) => {
    const output = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name].cjs' };
    await build({ logLevel: 'warn', ssr: { noExternal: true }, build: { ssr: 'server.mjs', outDir: 'out', rolldownOptions: { output } } });
    await build({ logLevel: 'warn', build: { rolldownOptions: { input: 'page.mjs' } } });
  })`,
};

/** Answers every gRPC call with an empty message. */
async function grpcReceiver(bodies) {
  const server = createServer(async (request, response) => {
    bodies.push((await buffer(request)).toString());
    response.writeHead(200, { 'content-type': 'application/grpc' }).addTrailers({ 'grpc-status': '0' });
    response.end(Buffer.alloc(5));
  });
  return `http://127.0.0.1:${await serve(server)}`;
}

describe.each([
  ['without', [], /needs the package @grpc\/grpc-js/, []],
  ['with', ['@grpc/grpc-js@1.14.7'], /^sent\n$/, [expect.stringContaining('jobs')]],
])('%s @grpc/grpc-js', (_, grpc, printed, received) => {
  const app = outside();

  beforeAll(async () => {
    await installWith(app, ['webpack@5.114.1', 'esbuild@0.28.2', 'vite@8.4.4', ...grpc]);
    writeFileSync(join(app, 'server.mjs'), SERVER);
    writeFileSync(join(app, 'page.mjs'), PAGE);
  });

  test.each(Object.keys(BUILDS))('%s gives no warning, and its bundle runs', async (name) => {
    expect(await run(app, process.execPath, ['--eval', BUILDS[name]])).toBe('');
    const bodies = [];
    expect(await run(app, process.execPath, ['out/server.cjs', await grpcReceiver(bodies)])).toMatch(printed);
    expect(bodies).toEqual(received);
  });
});
