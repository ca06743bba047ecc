import { unescape } from 'node:querystring';
import { Failure } from '../failure.js';

const DEFAULT_ADDRESS = 'http://localhost:9464/metrics';

export interface Address {
  /** It has no user or password. */
  readonly url: URL;
  readonly authorization: string | undefined;
  /** The only form that may be printed. It also lacks the query, which may hold a token. */
  readonly shown: string;
}

/** Takes a URL, or a short form of one: `host:3000`, `:3000` or `3000`. No message repeats the text. */
export function parseAddress(text = DEFAULT_ADDRESS): Address {
  const withHost = text.replace(/^:?(\d+)(?=\/|$)/, 'localhost:$1');
  const whole = /^[a-z][a-z\d+.-]*:\/\//i.test(withHost) ? withHost : `http://${withHost}`;
  const url = URL.parse(whole);
  if (!url) throw new Failure(`The address is not a URL. Write it like ${DEFAULT_ADDRESS}.`);
  if (url.protocol !== 'http:' && url.protocol !== 'https:')
    throw new Failure('The address must begin with http:// or https://.');
  // Such a password would be taken for a port and a path, and be printed as those.
  if (`${url.pathname}${url.search}${url.hash}`.includes('@'))
    throw new Failure(
      'The address has an @ after a /, ? or #. Percent-encode those in a password, or the @.',
    );

  const { username, password } = url;
  const credentials = Buffer.from(`${unescape(username)}:${unescape(password)}`).toString('base64');
  url.username = url.password = '';
  if (url.pathname === '/' && !whole.endsWith('/')) url.pathname = '/metrics';
  return {
    url,
    authorization: username || password ? `Basic ${credentials}` : undefined,
    shown: url.origin + url.pathname,
  };
}
