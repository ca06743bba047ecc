// gRPC against a port for HTTP, and the reverse.
import type { Evidence } from '../evidence.js';
import { type Diagnose, errorOf, isGrpc, nameOf } from './cause.js';

function isHttpPort(evidence: Evidence): boolean {
  if (/Received HTTP status code (200|40[045]|415)|alert no application protocol/.test(evidence.words))
    return true;
  // A proxy hides the port, and this is what HTTP/2 makes of an answer in HTTP/1.
  return evidence.port ? evidence.port.speaks === 'http/1' : errorOf(evidence).includes('Protocol error');
}

function isGrpcPort(evidence: Evidence): boolean {
  const { exchanges, port, receiver, words } = evidence;
  if (exchanges.at(-1)?.contentType?.startsWith('application/grpc')) return true;
  if (/Missing ALPN Protocol|alert no application protocol/.test(words)) return true;
  if (port?.speaks !== 'http/2' || errorOf(evidence) === '') return false;
  // Under TLS, many servers have HTTP/1 as well, and they may have dropped the connection for another reason.
  return (
    !port.hasTls ||
    words.includes('not HTTP') ||
    (!receiver.link.tls.cert && evidence.timedOutAfter === undefined)
  );
}

export const wrongProtocol: Diagnose = (evidence) => {
  if (isGrpc(evidence) && isHttpPort(evidence))
    return {
      id: 'wrong-protocol',
      message: 'This port speaks HTTP, and the export was sent by gRPC.',
      advice: `Use ${nameOf(evidence, 'http')}, or the receiver's gRPC port, which is usually 4317.`,
    };
  if (!isGrpc(evidence) && isGrpcPort(evidence))
    return {
      id: 'wrong-protocol',
      message: 'This port speaks HTTP/2 alone, as gRPC does, and the export was sent by HTTP/1.1.',
      advice: `Use the receiver's HTTP port, which is usually 4318, or ${nameOf(evidence, 'grpc')}.`,
    };
  if (evidence.port?.speaks !== 'other' && !errorOf(evidence).includes('not HTTP')) return undefined;
  return {
    id: 'wrong-protocol',
    message: `What answers on this port does not speak ${isGrpc(evidence) ? 'gRPC' : 'HTTP'}.`,
    advice: `Check the port in ${nameOf(evidence, 'endpoint')}. It is usually 4318 for HTTP, and 4317 for gRPC.`,
  };
};
