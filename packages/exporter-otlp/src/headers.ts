import { attempt } from './attempt.js';
import { toUtf8 } from './encoding/utf8.js';
import { Misconfiguration } from './variables.js';

/** By lower-case name. */
export type RequestHeaders = Readonly<Record<string, string>>;

/** Where the headers of a request come from. */
export interface HeaderSource {
  readonly fixed: RequestHeaders;
  /** The application's function, whose headers win. */
  readonly ask?: () => unknown;
}

/** An iterable need not end. */
const MAX_HEADERS = 1000;
const FUNCTION = 'The headers function';
export const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
export const HEADER_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;
/** Forbidden in gRPC. */
export const BEYOND_ASCII = /[\x80-\xff]/;
/** The transport sets these, to describe the body and the connection. */
const RESERVED = /^(content-(type|length|encoding)|accept-encoding|transfer-encoding|connection)$/;

export function checkHeaders(source: string, headers: unknown): RequestHeaders {
  if (!headers || typeof headers !== 'object')
    throw new Misconfiguration(`${source} must give an object of header names and values.`);
  const checked: [string, string][] = [];
  const entries = Symbol.iterator in headers ? headers : Object.entries(headers);
  let count = 0;
  for (const [name, given] of entries as Iterable<[string, unknown]>) {
    if (++count > MAX_HEADERS) throw new Misconfiguration(`${source} has over ${MAX_HEADERS} headers.`);
    if (given === undefined) continue;
    if (!HEADER_NAME.test(name)) {
      // Only the start is quoted: the rest of a bad name is often a credential, as in "Authorization: Basic …".
      throw new Misconfiguration(
        `${source} has a bad header name, which starts with "${/^[\w-]{0,40}/.exec(name)![0]}".`,
      );
    }
    const value = typeof given === 'number' ? String(given) : given;
    if (typeof value !== 'string' || !HEADER_VALUE.test(value)) {
      throw new Misconfiguration(
        `${source}: the header "${name}" must be a string with no line break, control character or character beyond Latin-1.`,
      );
    }
    if (!RESERVED.test(name.toLowerCase()))
      checked.push([name.toLowerCase(), value.replace(/^[\t ]+|[\t ]+$/g, '')]);
  }
  return Object.fromEntries(checked);
}

/** The headers for one request. It rejects with a `Misconfiguration` if one is bad. */
export async function headersOf({ fixed, ask }: HeaderSource): Promise<RequestHeaders> {
  return ask ? { ...fixed, ...checkHeaders(FUNCTION, await ask()) } : fixed;
}

/** The same without waiting, or `undefined` if they come as a promise. */
export function headersNow({ fixed, ask }: HeaderSource): RequestHeaders | undefined {
  if (!ask) return fixed;
  const given = ask() as Partial<PromiseLike<unknown>> | undefined;
  if (typeof given?.then !== 'function') return { ...fixed, ...checkHeaders(FUNCTION, given) };
  void Promise.allSettled([given]);
  return undefined;
}

/** A header is bytes, which Node and fetch take as a string with one character for each. */
export const asBytes = (text: string): string =>
  Array.from(toUtf8(text), (byte) => String.fromCharCode(byte)).join('');

/** For each name, code wins over the URL's login, which wins over the variable. */
export function readHeaders(
  option: unknown,
  authorization: string | undefined,
  ofVariable: RequestHeaders | undefined,
): HeaderSource {
  const base = { ...ofVariable, ...(authorization && { authorization }) };
  if (typeof option === 'function') return { fixed: base, ask: option as () => unknown };
  return { fixed: { ...base, ...checkHeaders('The option headers', option ?? {}) } };
}

/** A receiver may echo a header's bytes as the text that they stand for. */
const spellingsOf = (bytes: string) => [bytes, attempt(() => decodeURIComponent(escape(bytes))) ?? ''];

/** A receiver's words, fit for a log: one short line, without the credentials that it may have echoed. */
export function redact(text: string, headers: RequestHeaders, address: string): string {
  const login = attempt(() => atob(/^basic (.*)/i.exec(headers.authorization!)![1]!)) ?? '';
  const secrets = [
    ...Object.values(headers).flatMap(spellingsOf),
    login,
    address.split('?')[1] ?? '',
  ].flatMap((value) => value.split(/[\s:&,]|=(?=[^=])/));
  const clean = secrets
    .filter((secret) => secret.length > 3)
    .sort((a, b) => b.length - a.length)
    .reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
  return clean
    .slice(0, 300)
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim();
}
