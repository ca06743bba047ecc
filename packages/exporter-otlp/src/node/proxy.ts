import type { Agent } from 'node:http';
import { attempt } from '../attempt.js';
import type { Destination } from '../settings.js';

type Variables = NodeJS.ProcessEnv;
type ProxyAgent = Agent & { options?: { proxyEnv?: Variables }; proxy?: unknown };

/** The variables that name a proxy, if Node has been told to follow them. */
export function proxyVariables(): Variables | undefined {
  // Node hands them to its global agent, whichever of its switches was used.
  const { options } = process.getBuiltinModule('node:http').globalAgent as ProxyAgent;
  const isAskedFor =
    process.env.NODE_USE_ENV_PROXY === '1' && process.allowedNodeEnvironmentFlags.has('--use-env-proxy');
  return options?.proxyEnv ?? (isAskedFor ? process.env : undefined);
}

const entriesOf = (list = '') => list.split(',').flatMap((entry) => entry.trim().toLowerCase() || []);

function httpProxy({ address, secure, agent }: Destination): unknown {
  const given = agent as ProxyAgent | undefined;
  if (given?.proxy) return given.proxy;
  const env = given ? given.options?.proxyEnv : proxyVariables();
  if (!env) return undefined;
  const { hostname, port } = new URL(address);
  const isExempt = entriesOf(env.no_proxy || env.NO_PROXY).some(
    (entry) =>
      ['*', hostname, `${hostname}:${port || (secure ? 443 : 80)}`].includes(entry) ||
      (/^\*?\./.test(entry) && `.${hostname}`.endsWith(entry.replace('*', ''))),
  );
  if (isExempt) return undefined;
  return secure ? env.https_proxy || env.HTTPS_PROXY : env.http_proxy || env.HTTP_PROXY;
}

function isInRange(host: string, range: string): boolean {
  const [network, bits] = range.split('/');
  const list = new (process.getBuiltinModule('node:net').BlockList)();
  return attempt(() => (list.addSubnet(network!, Number(bits)), list.check(host))) ?? false;
}

function grpcProxy({ address }: Destination): unknown {
  const { env } = process;
  const host = address.replace(/^dns:\/*|:\d+$/g, '');
  const isExempt = entriesOf(env.no_grpc_proxy || env.no_proxy).some(
    (entry) => host.endsWith(entry) || isInRange(host, entry),
  );
  if (isExempt || address.startsWith('unix:')) return undefined;
  const proxy = env.grpc_proxy || env.https_proxy || env.http_proxy;
  return proxy?.startsWith('http:') ? proxy : undefined;
}

/** For messages: the proxy that Node or gRPC chooses for a destination, without its credentials. */
export function nameProxy(destination: Destination, isGrpc: boolean): string | undefined {
  return attempt(() => {
    const { protocol, host } = new URL((isGrpc ? grpcProxy : httpProxy)(destination) as string);
    return `${protocol}//${host}`;
  });
}
