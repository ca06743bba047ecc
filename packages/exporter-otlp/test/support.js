import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import { onTestFinished, vi } from 'vitest';
import { setUp } from '../../../test/support/harness.js';
import { serve } from '../../../test/support/otlp.js';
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
export function certificate(names = 'IP:127.0.0.1,DNS:localhost') {
  const [certFile, keyFile] = ['cert.pem', 'key.pem'].map((name) => join(scratch(), name));
  const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=localhost -addext subjectAltName=${names}`;
  execFileSync('openssl', [...request.split(' '), '-out', certFile, '-keyout', keyFile], { stdio: 'ignore' });
  return { certFile, keyFile, cert: readFileSync(certFile, 'utf8'), key: readFileSync(keyFile) };
}

/** Stands before a port as a NAT does. After `forget`, it drops in silence what the open connections send. */
export async function gateway(to) {
  const links = [];
  const server = createServer((client) => {
    const link = [client, connect(to, '127.0.0.1')];
    for (const socket of link) socket.on('error', () => {});
    client.pipe(link[1]).pipe(client);
    links.push(link);
  });
  onTestFinished(() => links.flat().forEach((socket) => socket.destroy()));
  const forget = () => links.flat().forEach((socket) => socket.unpipe().resume());
  return { url: `http://127.0.0.1:${await serve(server)}`, links, forget };
}

/** Moves the wall clock forward, and leaves timers alone. */
export function skipAhead(millis) {
  const { now } = Date;
  const spy = vi.spyOn(Date, 'now').mockImplementation(() => now() + millis);
  onTestFinished(() => spy.mockRestore());
}
