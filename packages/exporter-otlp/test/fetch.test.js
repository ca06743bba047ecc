import { expect, test } from 'vitest';
import { receiver } from '../../../test/support/otlp.js';
import { runSource } from '../../../test/support/programs.js';

/** Exports once with the build that servers other than Node get, whichever build the suite runs on. */
async function exportByFetch(options) {
  const source = `
    import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
    import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
    const provider = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter: new OTLPMetricExporter(${JSON.stringify(options)}) })] });
    provider.getMeter('m').createCounter('c').add(7);
    console.log((await provider.shutdown()).error?.message ?? 'ok');`;
  return (
    await runSource(source, { flags: ['--conditions=browser'], env: { NODE_OPTIONS: '' } })
  ).stdout.trim();
}

test('off Node it uses fetch, with gzip and retries', async () => {
  const { url, requests, sums } = await receiver([(response) => response.socket.resetAndDestroy(), 503]);
  expect([await exportByFetch({ url, compression: 'gzip' }), sums()]).toEqual(['ok', [7]]);
  expect(requests[2].headers).toMatchObject({
    'sec-fetch-mode': 'cors',
    'content-encoding': 'gzip',
    'user-agent': expect.stringContaining('Hotmeter'),
  });
});

test('fetch takes no credentials to another origin either', async () => {
  const other = await receiver();
  const { url } = await receiver([(response) => response.writeHead(308, { location: other.url }).end()]);
  expect([await exportByFetch({ url, headers: { key: 'k' } }), other.requests]).toEqual([
    expect.stringContaining('another origin'),
    [],
  ]);
});

test('settings that need Node are refused, not ignored', async () => {
  const { url, requests } = await receiver();
  expect([await exportByFetch({ url, tls: { ca: 'pem' } }), requests]).toEqual([
    expect.stringContaining('need Node'),
    [],
  ]);
});
