import { ValueType } from '@hotmeter/api';
import { ManualMetricReader } from '@hotmeter/sdk';
import { expect, test } from 'vitest';
import { checkData, otlp } from '../../packages/cli/test/check-support.js';
import { certificate, open, send } from '../../packages/exporter-otlp/test/support.js';
import { findProgram } from '../support/debian.js';
import { diagnostics, metricsOf, reading } from '../support/harness.js';
import { codeBlocks } from '../support/manual.js';
import { freePort, receiver } from '../support/otlp.js';
import { launch, runSource, scratch } from '../support/programs.js';
import { patiently } from '../support/waiting.js';
import { readOtlp } from './read-otlp.js';
import { AWKWARD, collectorUrl, relay, SPAN, startCollector, TRACED, tracedProvider } from './support.js';

const PROTOCOLS = ['http/protobuf', 'http/json', 'grpc'];

const EVERY_KIND_OF_VALUE = {
  [AWKWARD]: AWKWARD,
  empty: '',
  no: false,
  zero: 0,
  negative: -7,
  fraction: 0.1,
  infinite: Infinity,
  largest: 2n ** 63n - 1n,
  bytes: new Uint8Array([0, 251, 255]),
  list: [1, 'two', [true], null],
  map: { nested: { deep: 1.5 } },
};

/** Two successive collections of every instrument and aggregation. */
async function twoCollections(temporality) {
  const { reader, collect } = reading(new ManualMetricReader({ temporality: () => temporality }));
  const exponential = { type: 'exponential-histogram' };
  const provider = tracedProvider({
    resource: { attributes: EVERY_KIND_OF_VALUE, schemaUrl: 'https://example.com/resource' },
    readers: [reader],
    views: [
      { instrumentName: 'exponential', aggregation: exponential },
      { instrumentName: 'signed', aggregation: { ...exponential, maxSize: 4 } },
      {
        instrumentName: 'bare',
        aggregation: { type: 'explicit-bucket-histogram', boundaries: [], recordMinMax: false },
      },
      { instrumentName: 'filtered', attributeKeys: { include: ['zero'] } },
    ],
  });
  const meter = provider.getMeter(AWKWARD, '1.2.3', {
    schemaUrl: 'https://example.com/scope',
    attributes: EVERY_KIND_OF_VALUE,
  });
  const other = provider.getMeter('other');
  let observed = 0;
  other.createObservableCounter('observed.counter').addCallback((result) => result.observe(observed));
  other.createObservableUpDownCounter('observed.level').addCallback((result) => result.observe(-observed));
  other.createObservableGauge('observed.gauge').addCallback((result) => result.observe(0));

  const collections = [];
  for (const round of [1, 2]) {
    observed += 10;
    for (const attributes of [{}, EVERY_KIND_OF_VALUE]) {
      meter
        .createCounter('counter', { unit: 'By', description: AWKWARD })
        .add(round / 10, attributes, TRACED);
      meter.createCounter('filtered').add(round, attributes, TRACED);
      meter
        .createUpDownCounter('whole', { valueType: ValueType.INT })
        .add(-round * 2 ** 40, attributes, TRACED);
      meter.createGauge('gauge').record(-round * 1e300, attributes, TRACED);
      for (const value of [0, 0.001, 7 * round, 1e9]) {
        for (const name of ['explicit', 'exponential', 'bare'])
          meter.createHistogram(name).record(value, attributes, TRACED);
        meter.createUpDownCounter('signed').add(value - 1, attributes, TRACED);
      }
    }
    collections.push(await collect());
  }
  return collections;
}

function mutualTls() {
  const [server, client] = [certificate(), certificate()];
  return {
    collector: { cert_file: server.certFile, key_file: server.keyFile, client_ca_file: client.certFile },
    exporter: { ca: server.cert, cert: client.cert, key: client.key },
  };
}

const CASES = PROTOCOLS.flatMap((protocol) =>
  ['http', 'https'].flatMap((scheme) =>
    ['none', 'gzip'].flatMap((compression) =>
      ['cumulative', 'delta'].map((temporality) => [temporality, protocol, scheme, compression]),
    ),
  ),
);

test.each(CASES)(
  'a Collector passes on what it is given: %s by %s over %s, compression %s',
  async (temporality, protocol, scheme, compression) => {
    const tls = scheme === 'https' ? mutualTls() : undefined;
    const [backend, port] = [await receiver(), await freePort()];
    await startCollector(relay({ protocol, port, tls: tls?.collector, backend: backend.origin }));
    const exporter = open({
      protocol,
      compression,
      url: collectorUrl(protocol, port, scheme),
      tls: tls?.exporter,
    });

    const sent = await twoCollections(temporality);
    for (const collection of sent) expect(await exporter.export(collection)).toEqual({ ok: true });

    const arrived = backend.accepted.flatMap(readOtlp);
    expect(arrived).toEqual(sent);
    expect(diagnostics).toEqual([]);
    const metrics = metricsOf(arrived[1]);
    expect(metrics).toHaveLength(11);
    for (const type of ['sum', 'gauge', 'histogram', 'exponential-histogram']) {
      const metric = metrics.find((it) => it.type === type);
      expect(metric.temporality).toBe(type === 'gauge' ? undefined : temporality);
      expect(metric.dataPoints[0].exemplars[0]).toMatchObject(SPAN);
    }
  },
);

test.each(PROTOCOLS)(
  'with mutual TLS, an export by %s fails without the client certificate',
  async (protocol) => {
    const tls = mutualTls();
    const [backend, port] = [await receiver(), await freePort()];
    await startCollector(relay({ protocol, port, tls: tls.collector, backend: backend.origin }));
    const url = collectorUrl(protocol, port, 'https');
    const result = await send({ protocol, url, tls: { ca: tls.exporter.ca }, timeoutMillis: 1000 });
    expect(result.ok).toBe(false);
    expect(backend.requests).toEqual([]);
  },
);

test.each([
  ['IP:127.0.0.1', true],
  ['IP:127.0.0.2,DNS:localhost,DNS:ip-address.invalid', false],
])('gRPC to an IP address checks the certificate against that address: %s', async (names, ok) => {
  const { cert, certFile, keyFile } = certificate(names);
  const [backend, port] = [await receiver(), await freePort()];
  const tls = { cert_file: certFile, key_file: keyFile };
  await startCollector(relay({ protocol: 'grpc', port, tls, backend: backend.origin }));
  const options = { protocol: 'grpc', url: `127.0.0.1:${port}`, tls: { ca: cert }, timeoutMillis: 3000 };
  const source = `
    import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
    import { MeterProvider, PeriodicExportingMetricReader } from '@hotmeter/sdk';
    const exporter = new OTLPMetricExporter(${JSON.stringify(options)});
    const provider = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter })] });
    provider.getMeter('app').createCounter('jobs').add(1);
    console.log((await provider.shutdown()).error?.message ?? 'delivered');`;
  // An IP address as the TLS server name is deprecated in Node 24, and an error in Node 26.
  const { stdout, stderr } = await runSource(source);
  expect(stderr).not.toContain('DEP0123');
  expect(stdout).toMatch(ok ? 'delivered' : /IP: 127\.0\.0\.1 is not in the cert's list/);
  expect(backend.sums()).toEqual(ok ? [1] : []);
});

test('the configuration in the manual adds up the deltas of short-lived processes in VictoriaMetrics', async () => {
  const { command } = findProgram('victoria-metrics', { name: 'victoria-metrics', suite: 'trixie' });
  const backend = `127.0.0.1:${await freePort()}`;
  launch(command, [
    `-httpListenAddr=${backend}`,
    `-storageDataPath=${scratch()}`,
    '-search.latencyOffset=0s',
    '-search.disableCache',
  ]);
  await patiently(() => fetch(`http://${backend}/health`));
  const value = async (name) => {
    await fetch(`http://${backend}/internal/force_flush`);
    const response = await fetch(`http://${backend}/api/v1/query?query=last_over_time(${name}[1h])`);
    return (await response.json()).data.result.map((series) => Number(series.value[1]));
  };

  const address = `127.0.0.1:${await freePort()}`;
  const [yaml] = codeBlocks('scaling.md', 'yaml');
  const config = yaml.replace('localhost:4318', address).replace('victoria-metrics:8428', backend);
  expect(config.match(/(?<=endpoint: ).*/g)).toEqual([address, `http://${backend}/opentelemetry`]);
  const collector = await startCollector(config);

  for (const amount of [1, 20, 300]) {
    const source = `
      import { metrics } from '@hotmeter/api';
      metrics.getMeter('job').createCounter('jobs').add(${amount});
      metrics.getMeter('job').createHistogram('size').record(${amount});`;
    const ended = await runSource(source, {
      flags: ['--import', '@hotmeter/node/register'],
      env: {
        OTEL_EXPORTER_OTLP_ENDPOINT: `http://${address}`,
        OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE: 'delta',
        OTEL_RESOURCE_ATTRIBUTES: 'service.instance.id=nightly',
      },
    });
    expect(ended).toMatchObject({ code: 0, stderr: '' });
  }
  await patiently(async () =>
    expect([await value('jobs'), await value('size_count'), await value('size_sum')]).toEqual([
      [321],
      [3],
      [321],
    ]),
  );
  expect(collector.output.stderr).not.toMatch(/deprecated|"level":"(warn|error)"/i);
});

test.each(PROTOCOLS)(
  'hotmeter check passes with a Collector by %s, and tells the wrong protocol',
  async (protocol) => {
    const [backend, port] = [await receiver(), await freePort()];
    await startCollector(relay({ protocol, port, backend: backend.origin }));
    const check = (PROTOCOL) => checkData(otlp({ ENDPOINT: `http://127.0.0.1:${port}`, PROTOCOL }));
    expect(await check(protocol)).toMatchObject({ code: 0, receiver: { ok: true, protocol } });
    expect(await check(protocol === 'grpc' ? 'http/protobuf' : 'grpc')).toMatchObject({
      code: 1,
      receiver: { cause: { id: 'wrong-protocol' } },
    });
    expect(backend.requests).toEqual([]);
  },
);
