import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import forge from 'node-forge';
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

export const blockEventLoop = (millis) =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, millis);

/** A subject's other name, given as `IP:…` or `DNS:…`, with the number that X.509 has for its kind. */
function altName(text) {
  const [kind, value] = text.split(':');
  return kind === 'IP' ? { type: 7, ip: value } : { type: 2, value };
}

/** A new self-signed certificate for loopback, as contents and as files. */
export function certificate(
  names = 'IP:127.0.0.1,DNS:localhost',
  notAfter = new Date(Date.now() + 86_400_000),
) {
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const key = privateKey.export({ type: 'pkcs8', format: 'pem' });
  const signer = forge.pki.privateKeyFromPem(key);
  const subject = [{ name: 'commonName', value: 'localhost' }];
  const draft = forge.pki.createCertificate();
  draft.publicKey = forge.pki.setRsaPublicKey(signer.n, signer.e);
  draft.serialNumber = `01${randomBytes(8).toString('hex')}`;
  draft.validity.notAfter = notAfter;
  draft.setSubject(subject);
  draft.setIssuer(subject);
  draft.setExtensions([
    { name: 'basicConstraints', cA: true },
    { name: 'subjectKeyIdentifier' },
    { name: 'subjectAltName', altNames: names.split(',').map(altName) },
  ]);
  draft.sign(signer, forge.md.sha256.create());
  const cert = forge.pki.certificateToPem(draft);
  const folder = scratch({ 'cert.pem': cert, 'key.pem': key });
  return {
    certFile: join(folder, 'cert.pem'),
    keyFile: join(folder, 'key.pem'),
    cert,
    key: Buffer.from(key),
  };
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
