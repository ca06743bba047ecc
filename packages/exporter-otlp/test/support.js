import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import { onTestFinished } from 'vitest';
import { setUp } from '../../../test/support/harness.js';
import { scratch } from '../../../test/support/programs.js';

/** A collection with one counter, and a point for each value. */
export async function counted(values = [1], temporality = 'cumulative') {
  const { meter, collect } = setUp({ temporality });
  values.forEach((value, i) => meter.createCounter('c').add(value, { i }));
  return collect();
}

/** An exporter that is shut down when the test ends. */
export function open(options) {
  const exporter = new OTLPMetricExporter(options);
  onTestFinished(() => exporter.shutdown({ signal: AbortSignal.timeout(100) }));
  return exporter;
}

export const send = async (options) => open(options).export(await counted());

/** A new self-signed certificate for loopback, as contents and as files. */
export function certificate() {
  const [certFile, keyFile] = ['cert.pem', 'key.pem'].map((name) => join(scratch(), name));
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=localhost -addext subjectAltName=IP:127.0.0.1,DNS:localhost';
  execFileSync('openssl', [...request.split(' '), '-out', certFile, '-keyout', keyFile], { stdio: 'ignore' });
  return { certFile, keyFile, cert: readFileSync(certFile, 'utf8'), key: readFileSync(keyFile) };
}
