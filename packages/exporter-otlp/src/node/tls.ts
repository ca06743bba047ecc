import { messageOf } from '@hotmeter/sdk/exporter';
import type { Destination, Pem } from '../settings.js';
import { findVariable, holdsPem, Misconfiguration, TLS_SUFFIXES } from '../variables.js';
import { isBytes } from '../encoding/is-bytes.js';

export type Tls = Partial<Record<keyof Destination['tls'], Buffer>>;

export function readTls(given: unknown): Destination['tls'] {
  const tls: Record<string, Pem> = {};
  if (
    given !== undefined &&
    (typeof given !== 'object' || Object.keys(given!).some((name) => !Object.hasOwn(TLS_SUFFIXES, name)))
  ) {
    throw new Misconfiguration('The option tls must be an object like { ca, cert, key }.');
  }
  for (const [name, suffix] of Object.entries(TLS_SUFFIXES)) {
    const content = (given as Record<string, unknown> | undefined)?.[name];
    const file = findVariable(suffix);
    if (typeof content === 'string' || isBytes(content)) tls[name] = content;
    else if (content != null) throw new Misconfiguration(`The option tls.${name} must be PEM text or bytes.`);
    else if (file) tls[name] = { variable: file.name, path: file.text };
  }
  if (!tls.cert !== !tls.key) {
    throw new Misconfiguration(
      'Give a client certificate and its key together: tls.cert and tls.key, or OTEL_EXPORTER_OTLP_CLIENT_CERTIFICATE and OTEL_EXPORTER_OTLP_CLIENT_KEY.',
    );
  }
  return tls;
}

async function load(name: string, pem: Pem): Promise<Buffer> {
  const inline = typeof pem === 'string' || isBytes(pem);
  const source = inline ? `The option tls.${name}` : `The file that ${pem.variable} names`;
  const read = inline
    ? Promise.resolve(Buffer.from(pem))
    : process.getBuiltinModule('node:fs/promises').readFile(pem.path);
  // Only the code is quoted: the "path" is sometimes the key itself.
  const content = await read.catch((error: NodeJS.ErrnoException) =>
    Promise.reject(new Misconfiguration(`${source} cannot be read (${error.code}).`)),
  );
  if (!holdsPem(content)) throw new Misconfiguration(`${source} does not hold PEM.`);
  return content;
}

/** Whether an error is what a TLS client gets from a server that speaks no TLS. */
export const looksPlaintext = (message: string): boolean =>
  /wrong.version.number|packet.length.too.long|before secure TLS connection/i.test(message);

/** Reads and checks the certificates. */
export async function loadTls(pems: Destination['tls']): Promise<Tls> {
  const tls: Tls = Object.fromEntries(
    await Promise.all(
      Object.entries(pems).map(async ([name, pem]) => [name, await load(name, pem)] as const),
    ),
  );
  try {
    if (tls.cert) process.getBuiltinModule('node:tls').createSecureContext(tls);
  } catch (thrown) {
    throw new Misconfiguration(`The client certificate and key cannot be used: ${messageOf(thrown)}`);
  }
  return tls;
}
