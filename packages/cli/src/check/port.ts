// What a port speaks. A dropped connection looks the same whether TLS or the protocol was wrong, so after a
// failure the port is greeted both with and without TLS. A greeting holds no header, certificate or metric.
import { connect, isIP, type Socket } from 'node:net';
import { connect as connectSecurely } from 'node:tls';

const GREETING_MILLIS = 2000;
/** A server of HTTP/2 answers it with a SETTINGS frame, and one of HTTP/1 with an error status. */
const HTTP2_PREFACE = 'PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n\0\0\0\x04\0\0\0\0\0';
const FRAME_TYPE_AT = 3;
const SETTINGS_FRAME = 4;

export interface HostAndPort {
  readonly host: string;
  readonly port: number;
}

export interface Certificate {
  readonly names: string;
  readonly issuer: string;
  readonly validFrom: string;
  readonly validTo: string;
}

export interface Port {
  /** Whether it takes connections. */
  readonly isOpen: boolean;
  readonly hasTls: boolean;
  /** The newest HTTP that it has. Undefined if it gave no sign. */
  readonly speaks?: 'http/1' | 'http/2' | 'other' | undefined;
  readonly certificate?: Certificate | undefined;
}

/** Resolves with the first facts that `listen` gives, or with `otherwise` once the socket closes or time is up. */
function firstSign(socket: Socket, listen: (found: (port: Port) => void) => void): Promise<Port> {
  let isOpen = false;
  const timer = setTimeout(() => socket.destroy(), GREETING_MILLIS);
  return new Promise<Port>((resolve) => {
    listen(resolve);
    socket.on('connect', () => (isOpen = true));
    socket.on('error', () => {});
    socket.on('close', () => resolve({ isOpen, hasTls: false }));
  }).finally(() => {
    clearTimeout(timer);
    socket.destroy();
  });
}

function greetPlainly({ host, port }: HostAndPort): Promise<Port> {
  const socket = connect(port, host);
  socket.write(HTTP2_PREFACE, 'latin1');
  return firstSign(socket, (found) =>
    socket.once('data', (reply: Buffer) => {
      const isHttp2 = reply[0] === 0 && reply[FRAME_TYPE_AT] === SETTINGS_FRAME;
      const isHttp1 = reply.toString('latin1', 0, 7) === 'HTTP/1.';
      found({ isOpen: true, hasTls: false, speaks: isHttp2 ? 'http/2' : isHttp1 ? 'http/1' : 'other' });
    }),
  );
}

function greetByTls({ host, port }: HostAndPort): Promise<Port> {
  const socket = connectSecurely({
    host,
    port,
    ...(!isIP(host) && { servername: host }),
    ALPNProtocols: ['h2', 'http/1.1'],
    // The point is to describe a certificate that was refused. Nothing is sent on this connection.
    rejectUnauthorized: false,
  });
  return firstSign(socket, (found) => {
    // Only a server of TLS sends an alert.
    socket.on(
      'error',
      ({ message }: Error) => /SSL alert number/.test(message) && found({ isOpen: true, hasTls: true }),
    );
    socket.on('secureConnect', () => {
      const peer = socket.getPeerX509Certificate();
      const certificate = peer && {
        names: (peer.subjectAltName ?? peer.subject ?? '').replace(/DNS:|IP Address:/g, ''),
        issuer: (peer.issuer ?? '').replaceAll('\n', ', '),
        validFrom: peer.validFrom,
        validTo: peer.validTo,
      };
      found({
        isOpen: true,
        hasTls: true,
        speaks: socket.alpnProtocol === 'h2' ? 'http/2' : 'http/1',
        certificate,
      });
    });
  });
}

export async function greet(target: HostAndPort): Promise<Port> {
  const plain = greetPlainly(target);
  const secure = await greetByTls(target);
  return secure.hasTls ? secure : plain;
}
