// The patterns are OpenSSL's words, since gRPC passes on no error's code.
import type { Evidence } from '../evidence.js';
import { type Cause, type Diagnose, errorOf, nameOf } from './cause.js';

const CLIENT_ALERT =
  /alert (certificate (required|unknown|expired|revoked)|(bad|unsupported) certificate|unknown ca|access denied|decrypt error)/;
/** nginx finishes the handshake, and complains in HTTP. */
const NGINX_CLIENT_ERROR = /No required SSL certificate|The SSL certificate error/;
const TLS_PORT_ANSWER = /HTTP request (to an HTTPS server|was sent to HTTPS port)/;

export const tlsMismatch: Diagnose = (evidence) => {
  const { receiver, port, words } = evidence;
  const endpoint = nameOf(evidence, 'endpoint');
  if (!receiver.link.secure) {
    if (!port?.hasTls && !TLS_PORT_ANSWER.test(words)) return undefined;
    return {
      id: 'tls-mismatch',
      message: 'This port speaks TLS, and the export was sent without it.',
      advice: `Begin ${endpoint} with https://.`,
    };
  }
  const isPlain = port ? !port.hasTls && port.speaks?.startsWith('http') : undefined;
  if (!(isPlain || (!port?.hasTls && /wrong.version.number|packet.length.too.long/i.test(errorOf(evidence)))))
    return undefined;
  return {
    id: 'tls-mismatch',
    message: 'This port does not speak TLS, and the export was sent with it.',
    advice: `Begin ${endpoint} with http://, or use the receiver's port for TLS.`,
  };
};

export const serverCertificate: Diagnose = (evidence) => {
  const error = errorOf(evidence);
  const certificate = evidence.port?.certificate;
  if (/certificate (has expired|is not yet valid)/.test(error)) {
    const state = error.includes('has expired') ? 'has expired' : 'is not valid yet';
    const dates = certificate ? ` It is for ${certificate.validFrom} to ${certificate.validTo}.` : '';
    return {
      id: 'certificate-dates',
      message: `The receiver's certificate, or one in its chain, ${state}.${dates}`,
      advice: `Have it renewed, or correct this machine's clock, which says ${new Date().toISOString()}.`,
    };
  }
  if (error.includes('does not match certificate')) {
    const names = certificate ? ` It is for ${certificate.names.slice(0, 200)}.` : '';
    return {
      id: 'certificate-name',
      message: `The receiver's certificate does not match the host name ${evidence.target?.host ?? 'in the endpoint'}.${names}`,
      advice: `Use one of the certificate's names in ${nameOf(evidence, 'endpoint')}, or have this name added to it.`,
    };
  }
  if (
    !/self.signed certificate|unable to (verify the first|get (local )?issuer) certificate|certificate signature failure/.test(
      error,
    )
  )
    return undefined;
  const issuer = certificate ? ` Its issuer is ${certificate.issuer.slice(0, 200)}.` : '';
  const authority = nameOf(evidence, 'authority');
  return {
    id: 'certificate-untrusted',
    message: `The receiver's certificate is self-signed, or from an authority (CA) that is not trusted here.${issuer}`,
    advice: evidence.receiver.link.tls.ca
      ? `Check that ${authority} has that authority, since it replaces the usual ones, and that the receiver sends its whole chain.`
      : `Name that authority's PEM file in ${authority} or NODE_EXTRA_CA_CERTS.`,
  };
};

function clientCause(evidence: Evidence, certainty: '' | 'probably '): Cause {
  const identity = nameOf(evidence, 'identity');
  if (!evidence.receiver.link.tls.cert)
    return {
      id: 'client-certificate',
      message: `The receiver ${certainty}wants a client certificate, and none is set.`,
      advice: `Name the PEM files of a certificate and its key in ${identity}.`,
    };
  return {
    id: 'client-certificate',
    message: `The receiver ${certainty}refused the client certificate.`,
    advice: `Check that the one in ${identity} has not expired, and is from an authority that the receiver trusts.`,
  };
}

export const clientCertificate: Diagnose = (evidence) => {
  const error = errorOf(evidence);
  if (
    CLIENT_ALERT.test(error) ||
    (evidence.outcome.status === 400 && NGINX_CLIENT_ERROR.test(evidence.words))
  )
    return clientCause(evidence, '');
  // TLS 1.2 has no alert of its own for a certificate that is missing.
  return error.includes('alert handshake failure') ? clientCause(evidence, 'probably ') : undefined;
};

/** Some servers, Node's among them, drop a client whose certificate they distrust without an alert. */
export const droppedClientCertificate: Diagnose = (evidence) => {
  const { receiver, port, timedOutAfter } = evidence;
  const isDropped = port?.hasTls && timedOutAfter === undefined && errorOf(evidence) !== '';
  return isDropped && receiver.link.tls.cert ? clientCause(evidence, 'probably ') : undefined;
};
