import type { Cause } from './causes/cause.js';
import { causeOf } from './causes/index.js';
import type { Evidence } from './evidence.js';

const MOST_CHARACTERS = 300;

/** How a receiver met the empty export. It holds no secret. */
export interface Verdict {
  readonly ok: boolean;
  readonly url: string;
  readonly protocol: string;
  readonly proxy: string | undefined;
  /** The HTTP status, or the name of the gRPC status, if the receiver answered. */
  readonly status: number | string | undefined;
  readonly millis: number;
  readonly cause: Cause | undefined;
  /** The receiver's own words, or the system's. */
  readonly detail: string | undefined;
}

/** What only OpenSSL's or gRPC's authors need, and the exporter's own advice, which the cause replaces. */
const NOISE: readonly [RegExp, string][] = [
  [/^it does not seem to speak TLS\. If so, .*?\. (?=gRPC|write|read|E[A-Z])/, ''],
  [/[\dA-F]+:error:[\dA-F]+:SSL routines:\w*:([^:]+):\S*:\d+:(SSL alert number \d+)?/, '$1'],
  [/^gRPC UNAVAILABLE: No connection established\. Last error: (Error: |undefined)?/, ''],
  [/\s*( \(\d{4}-[^)]*Z\))?\. Resolution note: $/, ''],
  [/^it answered HTTP \d+ |^gRPC \w+: /, ''],
  [/^answered with success.*|^it redirected to another origin.*/, ''],
];

/** Of a page, only the title says anything in one line. */
function withoutMarkup(text: string): string {
  return /^\s*<(!doctype|html|head)/i.test(text) ? (/<title>([^<]*)/i.exec(text)?.[1] ?? '') : text;
}

function detailOf({ words, hide, timedOutAfter }: Evidence): string | undefined {
  if (timedOutAfter !== undefined) return undefined;
  const plain = withoutMarkup(NOISE.reduce((text, [noise, kept]) => text.replace(noise, kept), words));
  return hide(plain).replace(/\s+/g, ' ').trim().slice(0, MOST_CHARACTERS) || undefined;
}

export function verdictOf(evidence: Evidence): Verdict {
  const { receiver, outcome, millis } = evidence;
  const cause = causeOf(evidence);
  return {
    ok: cause === undefined,
    url: receiver.url,
    protocol: receiver.protocol,
    proxy: outcome.proxy,
    status: outcome.status,
    millis,
    cause,
    detail: cause?.id === 'grpc-missing' ? undefined : detailOf(evidence),
  };
}
