import type { Agent, ClientRequest } from 'node:http';
import type { Socket } from 'node:net';
import { attempt } from '@hotmeter/api/internal';

/** The server that was called, behind any proxy. A Unix socket has a path as its address, and no port. */
export interface Peer {
  readonly address: string;
  readonly port: number | undefined;
}

type Request = ClientRequest & { readonly agent?: Agent; readonly socketPath?: string };

/** A request to a forward proxy has the whole URL in place of its path. */
const ABSOLUTE_FORM = /^https?:\/\//i;

export function peerOf(origin: string, path = ''): Peer {
  const url = attempt(() => new URL(ABSOLUTE_FORM.test(path) ? path : origin));
  return {
    address: url?.hostname.replace(/^\[(.*)\]$/, '$1') ?? '_OTHER',
    port: Number(url?.port || (url?.protocol === 'https:' ? 443 : 80)),
  };
}

/**
 * A request does not keep its port. Its socket may lead to a proxy, and its `Host` may be what another client sent.
 * So the best source is `pooledPort`, from {@link portInPool}.
 */
export function peerOfRequest(request: Request, pooledPort: number | undefined): Peer {
  const { protocol, path, socketPath } = request;
  if (ABSOLUTE_FORM.test(path)) return peerOf(path);
  if (socketPath) return { address: socketPath, port: undefined };
  const address = request.host.toLowerCase();
  const port = pooledPort ?? (request.agent ? undefined : request.socket?.remotePort);
  if (port !== undefined) return { address, port };
  const named = peerOf(`${protocol}//${String(request.getHeader('host'))}`);
  if (named.address === address) return named;
  return { address, port: request.socket?.remotePort ?? peerOf(`${protocol}//host`).port };
}

/** An agent files a socket under `host:port:` of the server that was asked for, also if it goes through a tunnel. */
export function portInPool({ agent, host }: Request, socket: Socket): number | undefined {
  for (const [name, sockets] of Object.entries(agent?.sockets ?? {}))
    if (name.startsWith(`${host}:`) && sockets?.includes(socket))
      return Number.parseInt(name.slice(host.length + 1), 10) || undefined;
  return undefined;
}
