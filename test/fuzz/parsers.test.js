import { once } from 'node:events';
import { connect } from 'node:net';
import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import * as fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readRetryMillis } from '../../packages/exporter-otlp/src/encoding/replies.ts';
import { diagnostics, setEnv, setUp } from '../support/harness.js';
import { asIs, fuzz } from '../support/junk.js';
import { OtlpResponse, receiver } from '../support/otlp.js';

const OTLP_SUFFIXES = [
  'ENDPOINT',
  'HEADERS',
  'PROTOCOL',
  'COMPRESSION',
  'TIMEOUT',
  'INSECURE',
  'CERTIFICATE',
  'CLIENT_KEY',
  'CLIENT_CERTIFICATE',
];
const VARIABLES = [
  'SERVICE_NAME',
  'RESOURCE_ATTRIBUTES',
  'SDK_DISABLED',
  'LOG_LEVEL',
  'METRIC_EXPORT_INTERVAL',
  'METRIC_EXPORT_TIMEOUT',
  'METRICS_EXEMPLAR_FILTER',
  'EXPORTER_PROMETHEUS_HOST',
  'EXPORTER_PROMETHEUS_PORT',
  ...['', 'METRICS_'].flatMap((signal) => OTLP_SUFFIXES.map((suffix) => `EXPORTER_OTLP_${signal}${suffix}`)),
  ...['TEMPORALITY_PREFERENCE', 'DEFAULT_HISTOGRAM_AGGREGATION'].map(
    (suffix) => `EXPORTER_OTLP_METRICS_${suffix}`,
  ),
].map((name) => `OTEL_${name}`);

const PIECES = [
  ...'=,;%"\' \t\r\n/:@?[]'.split(''),
  '%20',
  '%zz',
  '%ff',
  'a',
  '0',
  '-1',
  '1e9',
  'q=',
  'true',
  'grpc',
  'gzip',
  'http://',
  'text/plain',
  'version',
  '__proto__',
];
const bytes = fc.uint8Array({ maxLength: 60 }).map((array) => Buffer.from(array));
/** Any bytes, any characters, or pieces of the syntax in any order. */
const text = fc.oneof(
  bytes.map((buffer) => buffer.toString('latin1')),
  fc.string({ unit: 'binary' }),
  fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join('')),
);
const headerText = text.map((value) => value.replace(/[^\t\x20-\x7e\x80-\xff]/g, ''));

async function someMetrics() {
  const { meter, collect } = setUp();
  meter.createCounter('c').add(1);
  return collect();
}

test('any text in a variable is taken, or gets a warning that names the variable', async () => {
  await fuzz(1500, [asIs(fc.constantFrom(...VARIABLES)), asIs(text)], async (name, value) => {
    vi.unstubAllEnvs();
    setEnv({ [name]: value });
    diagnostics.length = 0;
    // Nothing is recorded, so nothing is sent.
    const readers = [
      new PeriodicExportingMetricReader({ exporter: new OTLPMetricExporter() }),
      new PrometheusExporter(),
    ];
    expect(await new MeterProvider({ readers }).shutdown()).toEqual({ ok: true });
    for (const { message } of diagnostics) expect(message).toContain(name.replace(/METRICS_(?=CLIENT)/, ''));
  });
});

test('any header is sent as it is, or fails the export', async () => {
  const [{ url, requests }, metrics] = [await receiver(), await someMetrics()];
  await fuzz(200, [asIs(fc.oneof(text, fc.constant('x-key'))), asIs(text)], async (name, value) => {
    requests.length = 0;
    const exporter = new OTLPMetricExporter({ url, headers: { [name]: value } });
    const { ok } = await exporter.export(metrics);
    await exporter.shutdown();
    const sent = name === 'x-key' ? { [name]: value.trim() } : {};
    expect(requests).toMatchObject(ok ? [{ headers: sent }] : []);
  });
});

const partial = OtlpResponse.encode({
  partialSuccess: { rejectedDataPoints: 300, errorMessage: 'too old' },
}).finish();
/** Any bytes, any JSON, or a real reply with one byte changed and its end cut off. */
const reply = fc.oneof(
  bytes,
  fc.jsonValue().map((value) =>
    Buffer.from(
      JSON.stringify({
        partialSuccess: { rejectedDataPoints: value, errorMessage: value },
        message: value,
      }),
    ),
  ),
  fc.tuple(fc.nat(partial.length - 1), fc.nat(255), fc.nat(partial.length)).map(([at, byte, end]) =>
    Buffer.from(partial)
      .fill(byte, at, at + 1)
      .subarray(0, end + 8),
  ),
);

test('any reply gives a result that follows its status', async () => {
  const replies = [];
  const [{ url, requests }, metrics] = [await receiver(replies), await someMetrics()];
  await fuzz(
    300,
    [fc.constantFrom(200, 200, 400, 503), reply, headerText].map(asIs),
    async (status, body, header) => {
      replies[requests.length] = (response) =>
        response.writeHead(status, { 'retry-after': header, 'content-type': header }).end(body);
      const exporter = new OTLPMetricExporter({ url });
      const sent = requests.length;
      const stop = new AbortController();
      const result = exporter.export(metrics, stop);
      if (status === 503)
        await vi
          .waitUntil(() => requests.length > sent, { interval: 2, timeout: 10_000 })
          .then(() => setTimeout(() => stop.abort(), 2));
      const { ok, error } = await result;
      await exporter.shutdown();
      // A 503 is retried, so either result is right.
      expect(ok).toBe(status === 503 ? ok : status === 200);
      expect(error?.message ?? '').not.toMatch(/\p{Cc}/u);
    },
  );
});

test("any bytes in a gRPC status's details give a delay or none", async () => {
  await fuzz(3000, [asIs(reply)], (status) => expect(readRetryMillis(status) ?? 0).toBeGreaterThanOrEqual(0));
});

test("any text in a scraper's headers gets a scrape", async () => {
  const prometheus = new PrometheusExporter({ port: 0 });
  const provider = new MeterProvider({ readers: [prometheus] });
  onTestFinished(() => provider.shutdown());
  const { port } = (await prometheus.start()).value;
  await fuzz(200, [headerText, headerText, headerText].map(asIs), async (accept, encoding, seconds) => {
    const socket = connect(port, '127.0.0.1');
    socket.write(
      `GET /metrics HTTP/1.1\r\nHost: test\r\nAccept: ${accept}\r\nAccept-Encoding: ${encoding}\r\nX-Prometheus-Scrape-Timeout-Seconds: ${seconds}\r\n\r\n`,
      'latin1',
    );
    const [answer] = await once(socket, 'data');
    socket.destroy();
    expect(answer.toString()).toMatch(/^HTTP\/1.1 200/);
  });
});
