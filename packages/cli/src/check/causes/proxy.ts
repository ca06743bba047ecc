import type { Evidence } from '../evidence.js';
import { type Diagnose, errorOf, isGrpc } from './cause.js';

const UNREACHED = /\b(ECONNREFUSED|ENOTFOUND|EAI_\w+|E(HOST|NET)UNREACH|ETIMEDOUT)\b|Name resolution failed/;

const bypass = (evidence: Evidence) =>
  `add the receiver's host to ${isGrpc(evidence) ? 'no_proxy' : 'NO_PROXY'}`;

/** The status with which the proxy refused a tunnel. Node makes its own tunnels, and tells only in an error. */
function tunnelRefusal(evidence: Evidence): number | undefined {
  const status =
    evidence.exchanges.find(({ isTunnel }) => isTunnel)?.status ??
    Number(/^ERR_PROXY_TUNNEL.*HTTP\/1\.\d (\d{3})/.exec(errorOf(evidence))?.[1]);
  return status >= 300 ? status : undefined;
}

export const proxy: Diagnose = (evidence) => {
  const { outcome, exchanges, receiver } = evidence;
  if (outcome.proxy === undefined) return undefined;
  const subject = `The proxy ${outcome.proxy}`;
  // Without TLS, an HTTP request needs no tunnel, and the proxy answers it in the receiver's place.
  const isProxysAnswer = !receiver.link.secure && [407, 502, 503, 504].includes(outcome.status as number);
  const status = isProxysAnswer ? outcome.status : tunnelRefusal(evidence);
  if (status === 407)
    return {
      id: 'proxy',
      message: `${subject} wants a user and password, or refused the ones that it got (HTTP 407).`,
      advice: "Put them in the proxy's URL, percent-encoded, as in http://USER:PASSWORD@proxy:3128.",
    };
  if (status !== undefined)
    return {
      id: 'proxy',
      message: `${subject} did not get the export to the receiver (HTTP ${status}).`,
      advice: `Check that the receiver is up and that the proxy allows its host and port, or ${bypass(evidence)}.`,
    };
  const tunnelError = exchanges.find(({ isTunnel }) => isTunnel)?.errorCode;
  const error = tunnelError ?? UNREACHED.exec(errorOf(evidence))?.[0];
  if (error === undefined) return undefined;
  return {
    id: 'proxy',
    message: `${subject} cannot be reached (${error}).`,
    advice: `Check the proxy's address, or ${bypass(evidence)}.`,
  };
};

/** For a connection that failed directly, while a variable names a proxy. It begins with a space, or is empty. */
export function unusedProxyAdvice(evidence: Evidence): string {
  const scheme = evidence.receiver.link.secure ? 'https' : 'http';
  const names = [
    `${scheme}_proxy`,
    `${scheme.toUpperCase()}_PROXY`,
    ...(isGrpc(evidence) ? ['HTTPS_PROXY'] : []),
  ];
  const name = names.find((it) => process.env[it]);
  if (name === undefined || evidence.outcome.proxy !== undefined) return '';
  const rule = isGrpc(evidence)
    ? 'gRPC reads it only in lower case, and not for the hosts in no_proxy'
    : 'Node follows it only from 24.5, with NODE_USE_ENV_PROXY=1, and not for the hosts in NO_PROXY';
  return ` ${name} is set, but was not used: ${rule}.`;
}
