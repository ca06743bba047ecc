// No answer came.
import type { Evidence } from '../evidence.js';
import { type Diagnose, errorOf, isGrpc, nameOf } from './cause.js';
import { unusedProxyAdvice } from './proxy.js';

function refusedAdvice(evidence: Evidence): string {
  const { receiver, target } = evidence;
  const endpoint = nameOf(evidence, 'endpoint');
  if (receiver.urlOrigin.kind === 'default')
    return `No endpoint is set, so this is the default. Start a collector here, or name yours in ${endpoint}.`;
  const isLocal = /^(localhost$|127\.|::1$)/.test(target?.host ?? '');
  const usual = `The usual port for ${isGrpc(evidence) ? 'gRPC is 4317' : 'HTTP is 4318'}.`;
  return `Check that the receiver is running, and the address in ${endpoint}. ${usual}${isLocal ? ' In a container, localhost is the container itself.' : ''}`;
}

export const notConnected: Diagnose = (evidence) => {
  const error = errorOf(evidence);
  const proxyAdvice = unusedProxyAdvice(evidence);
  const endpoint = nameOf(evidence, 'endpoint');
  if (/ECONNREFUSED|connect ENOENT/.test(error))
    return {
      id: 'refused',
      message: 'The connection was refused: nothing listens at this address.',
      advice: refusedAdvice(evidence) + proxyAdvice,
    };
  if (/ENOTFOUND|EAI_|Name resolution failed/.test(error))
    return {
      id: 'dns',
      message: `The DNS look-up of ${evidence.target?.host ?? 'the host'} failed.`,
      advice: `Check its spelling in ${endpoint}. The name of a service in Docker or Kubernetes is known only inside that network.${proxyAdvice}`,
    };
  if (!/E(HOST|NET)UNREACH|ETIMEDOUT|EADDRNOTAVAIL|connect (EACCES|EPERM)/.test(error)) return undefined;
  return {
    id: 'unreachable',
    message: 'This machine cannot reach the address.',
    advice: `Check ${endpoint}, and any firewall or network policy on the way.${proxyAdvice}`,
  };
};

export const timedOut: Diagnose = (evidence) => {
  const { timedOutAfter, port, outcome } = evidence;
  if (timedOutAfter === undefined) return undefined;
  if (port && !port.isOpen)
    return {
      id: 'timeout',
      message: `It timed out: no connection was made in ${timedOutAfter} ms.`,
      advice: `Check ${nameOf(evidence, 'endpoint')}, and any firewall or network policy on the way.${unusedProxyAdvice(evidence)}`,
    };
  const suspects = outcome.proxy ? 'the proxy and the receiver are' : 'the receiver is';
  return {
    id: 'timeout',
    message: `It timed out: no whole answer came in ${timedOutAfter} ms.`,
    advice: `Check that ${suspects} healthy, and that this is the port for OTLP. If it is only slow, raise ${nameOf(evidence, 'timeout')}, which is in milliseconds.`,
  };
};

export const closed: Diagnose = (evidence) => {
  if (
    !/ECONNRESET|EPIPE|without a reply|Failed to connect|Connection dropped|RST_STREAM|disconnected/.test(
      errorOf(evidence),
    )
  )
    return undefined;
  return {
    id: 'connection-closed',
    message: 'The connection was closed with no answer.',
    advice:
      "Check http:// against https://, the protocol, and the receiver's log. Behind a port that Docker publishes, a collector has to listen on 0.0.0.0.",
  };
};
