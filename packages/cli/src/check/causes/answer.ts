// The receiver answered, and did not take the export.
import type { Evidence } from '../evidence.js';
import { type Cause, type Diagnose, isGrpc, nameOf } from './cause.js';

const PATH = '/v1/metrics';

const statusOf = (evidence: Evidence) => `${isGrpc(evidence) ? 'gRPC' : 'HTTP'} ${evidence.outcome.status}`;

/** What to try if the URL may not be the one for OTLP's metrics. */
function pathAdvice(evidence: Evidence): string {
  const { url, urlOrigin } = evidence.receiver;
  const endpoint = nameOf(evidence, 'endpoint');
  const isBase = urlOrigin.kind === 'variable' && urlOrigin.name === 'OTEL_EXPORTER_OTLP_ENDPOINT';
  const repeated = /\/v1\/(metrics|traces|logs)(?=\/v1\/metrics$)/.exec(url)?.[0];
  if (isBase && repeated) return `Take ${repeated} off ${endpoint}, since ${PATH} is added to that variable.`;
  if (!url.endsWith(PATH)) return `End the path in ${PATH}, since ${endpoint} is used as it is.`;
  return `Check that the receiver takes metrics, and its host, port and path in ${endpoint}. A collector needs a pipeline for metrics, and Prometheus has them under /api/v1/otlp${PATH}.`;
}

export const redirect: Diagnose = (evidence) => {
  const redirected = evidence.exchanges.findLast(({ status = 0 }) => status >= 300 && status < 400);
  if (!redirected) return undefined;
  const last = evidence.exchanges.at(-1)!;
  // The exporter follows a redirect within the origin, and what it then met may be a cause of its own.
  if (last !== redirected && evidence.outcome.kind !== 'delivered') return undefined;
  const { location = '', status } = redirected;
  const base = evidence.receiver.link.address;
  const to = location && URL.canParse(location, base) ? new URL(location, base) : undefined;
  const place = to ? evidence.hide(`${to.origin}${to.pathname}`.slice(0, 200)) : 'no address';
  const sequel = last === redirected ? 'which is not followed' : 'which does not answer in OTLP';
  return {
    id: 'redirect',
    message: `It redirects (HTTP ${status}) to ${place}, ${sequel}.`,
    advice: `If that is the receiver, and you trust it, name it in ${nameOf(evidence, 'endpoint')}. If it is a page to sign in, the gateway needs a key in ${nameOf(evidence, 'headers')}.`,
  };
};

export const notOtlp: Diagnose = (evidence) => {
  if (evidence.outcome.kind !== 'delivered') return undefined;
  const isHtml = evidence.exchanges.at(-1)?.contentType?.includes('html');
  return {
    id: 'not-otlp',
    message: `It answered ${statusOf(evidence)}, but ${isHtml ? 'with an HTML page and ' : ''}not in OTLP, so it is probably no receiver.`,
    advice: `Check that ${nameOf(evidence, 'endpoint')} is the address for OTLP, and not that of a web site or a dashboard. Its path usually ends in ${PATH}.`,
  };
};

function credentials(evidence: Evidence): Cause {
  const headers = nameOf(evidence, 'headers');
  const { outcome, receiver } = evidence;
  const mayBeProxy = outcome.status === 403 && outcome.proxy !== undefined && !receiver.link.secure;
  const doubt = mayBeProxy ? " This may also be the proxy's answer, if it does not allow the host." : '';
  const example = evidence.hasFile ? '' : ', as in api-key=KEY or Authorization=Bearer%20TOKEN';
  if (Object.keys(receiver.link.headers.fixed).length === 0)
    return {
      id: 'credentials',
      message: `It wants credentials, and no header is set (${statusOf(evidence)}).`,
      advice: `Put the receiver's key in ${headers}${example}.${doubt}`,
    };
  return {
    id: 'credentials',
    message: `It refused the credentials (${statusOf(evidence)}).`,
    advice: `Check the header's name and its key in ${headers}, that the key may write metrics, and that the endpoint is for the key's account and region.${doubt}`,
  };
}

function badRequest(evidence: Evidence): Cause {
  const other = nameOf(evidence, evidence.receiver.protocol === 'http/json' ? 'protobuf' : 'json');
  const encoding = isGrpc(evidence)
    ? ''
    : ` The path may be wrong, or it may take no gzip, or only another encoding, as with ${other}.`;
  return {
    id: 'bad-request',
    message: `It refused the request (${statusOf(evidence)}).`,
    advice: `See its answer and its log.${encoding} It may also want a header, or refuse an export only because it is empty.`,
  };
}

export const refusal: Diagnose = (evidence) => {
  const { status, kind } = evidence.outcome;
  const isOneOf = (...statuses: readonly (number | string)[]) => statuses.includes(status!);
  if (status === undefined || kind === 'delivered') return undefined;
  if (isOneOf(401, 403, 'UNAUTHENTICATED', 'PERMISSION_DENIED')) return credentials(evidence);
  if (isOneOf(404, 405))
    return {
      id: 'not-found',
      message: `It takes no metrics at this path (${statusOf(evidence)}).`,
      advice: pathAdvice(evidence),
    };
  if (isOneOf('UNIMPLEMENTED', 'NOT_FOUND'))
    return {
      id: 'not-found',
      message: `It speaks gRPC, but has no service for metrics (${statusOf(evidence)}).`,
      advice: 'Give the collector a pipeline for metrics. A backend for traces alone takes none.',
    };
  if (isOneOf(429, 'RESOURCE_EXHAUSTED'))
    return {
      id: 'receiver-error',
      message: `It is over a quota or a rate limit (${statusOf(evidence)}).`,
      advice: "Check the account's limits, or try again later.",
    };
  if (isOneOf('INVALID_ARGUMENT') || (typeof status === 'number' && status < 500))
    return badRequest(evidence);
  return {
    id: 'receiver-error',
    message: `The receiver, or a gateway before it, has a fault (${statusOf(evidence)}).`,
    advice: 'See its log, or try again later.',
  };
};
