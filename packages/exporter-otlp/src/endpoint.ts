import { attempt } from './attempt.js';
import { toBase64 } from './encoding/base64.js';
import { toUtf8 } from './encoding/utf8.js';
import { Misconfiguration, type Variable } from './variables.js';

/** Not by `instanceof`: under jsdom, Node's URL is not the global one. */
const isUrl = (value: unknown): value is URL => Object.prototype.toString.call(value) === '[object URL]';

export interface Endpoint {
  /** A URL without credentials, or a gRPC target. */
  readonly address: string;
  /** For messages: without the query, which may hold a token. */
  readonly label: string;
  readonly secure: boolean;
  /** From a user and password in the URL. */
  readonly authorization?: string | undefined;
}

/**
 * It is `undefined` for text that is no endpoint.
 * @param isBase - The endpoint is for all signals, so the path of metrics is added to it.
 */
export function parseHttpEndpoint(text: string, isBase?: boolean): Endpoint | undefined {
  // In a page, a path alone means the page's own server.
  const base = text.startsWith('/')
    ? attempt(() => (globalThis as { location?: URL }).location?.href)
    : undefined;
  // With no host, a URL's parser would take the path's first word for it.
  const url = /\s|^\w+:\/{3}/.test(text) ? undefined : attempt(() => new URL(text, base));
  const login =
    url?.username || url?.password
      ? attempt(() => decodeURIComponent(`${url.username}:${url.password}`))
      : '';
  if (!url || !/^https?:$/.test(url.protocol) || login === undefined) return undefined;
  const secure = url.protocol === 'https:';
  const authorization = login ? `Basic ${toBase64(toUtf8(login))}` : undefined;
  const label = url.origin + (isBase ? url.pathname.replace(/\/?$/, '/v1/metrics') : url.pathname);
  return { address: label + url.search, label, secure, authorization };
}

/** With `parseGrpc`, the endpoint is for gRPC. */
export function readEndpoint(
  option: unknown,
  variable: Variable | undefined,
  parseGrpc: ((text: string) => Endpoint | undefined) | undefined,
): Endpoint {
  const given = option ?? variable?.text ?? `http://localhost:${parseGrpc ? 4317 : '4318/v1/metrics'}`;
  const text = typeof given === 'string' || isUrl(given) ? String(given).trim() : '';
  const endpoint = parseGrpc ? parseGrpc(text) : parseHttpEndpoint(text, variable?.general);
  if (endpoint) return endpoint;
  throw new Misconfiguration(
    `${variable?.name ?? 'The option url'} must be a valid URL that starts with http:// or https://.`,
  );
}
