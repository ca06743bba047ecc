import { networkInterfaces } from 'node:os';
import { expect, test } from 'vitest';
import { codes, messages, setEnv } from '../../../test/support/harness.js';
import { scraped } from './support.js';

const hasIpv6 = Object.values(networkInterfaces())
  .flat()
  .some(({ address }) => address === '::1');

test.skipIf(!hasIpv6).each([
  ['option', { host: '[::1]' }, {}],
  ['variable', {}, { OTEL_EXPORTER_PROMETHEUS_HOST: '[::1]' }],
])('the %s takes an IPv6 address in brackets', async (_, options, variables) => {
  setEnv(variables);
  const started = await scraped(options).prometheus.start();
  expect(codes()).toEqual([]);
  expect((await fetch(`http://[::1]:${started.value.port}/metrics`)).status).toBe(200);
});

test('a variable that is no host is reported, and the default is used', async () => {
  setEnv({ OTEL_EXPORTER_PROMETHEUS_HOST: '[::1]:9464' });
  const { port } = (await scraped().prometheus.start()).value;
  expect(messages()).toContain('OTEL_EXPORTER_PROMETHEUS_HOST');
  expect((await fetch(`http://127.0.0.1:${port}/metrics`)).status).toBe(200);
});
