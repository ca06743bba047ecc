import type { RequestOptions } from 'node:http';
// Not the global one, which Jest's jsdom replaces.
import { URL } from 'node:url';

const BASE64_SUFFIX = '@base64';

/** A Pushgateway decodes and tidies the path before it splits it, so percent-encoding does not protect these. */
const breaksPath = (text: string) => /^\.{0,2}$|\//.test(text);

/** One label of the grouping key, as two segments of the path. */
function segmentsOf(name: string, value: string): string {
  if (breaksPath(name)) throw new Error(`'${name}' cannot be the name of a label in groupings`);
  if (!breaksPath(value) || name.endsWith(BASE64_SUFFIX))
    return `/${encodeURIComponent(name)}/${encodeURIComponent(value)}`;
  // Padding alone stands for the empty value.
  return `/${encodeURIComponent(name)}${BASE64_SUFFIX}/${Buffer.from(value).toString('base64url') || '='}`;
}

/** Without a job there is no grouping key. */
export function pathOf(jobName: string | undefined, groupings: object | undefined): string {
  const labels = jobName ? [['job', jobName] as const, ...Object.entries(groupings ?? {})] : [];
  return `/metrics${labels.map(([name, value]) => segmentsOf(name, String(value))).join('')}`;
}

/** Where a request goes: `path` below the gateway's URL. */
export function addressOf(gatewayUrl: string, path: string): RequestOptions {
  // The URL may hold a password, so the message leaves it out.
  if (!URL.canParse(gatewayUrl) || !/^https?:$/.test(new URL(gatewayUrl).protocol))
    throw new TypeError("The Pushgateway's URL must be a whole one, beginning with http:// or https://");
  const { protocol, hostname, port, pathname, username, password } = new URL(gatewayUrl);
  return {
    protocol,
    hostname: hostname.replace(/^\[|\]$/g, ''),
    ...(port && { port }),
    path: pathname.replace(/\/$/, '') + path,
    ...((username || password) && { auth: decodeURIComponent(`${username}:${password}`) }),
  };
}
