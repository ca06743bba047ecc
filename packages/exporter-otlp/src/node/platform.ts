import { httpTransport } from '../http.js';
import type { CreateTransport } from '../transport.js';
import { USER_AGENT } from '../user-agent.js';
import { grpcTransport } from './grpc.js';
import { nodeHttpClient } from './http-client.js';
import { nameProxy } from './proxy.js';
import { renewingTransport } from './renewing-transport.js';

export { BlockingDelivery } from './blocking-delivery.js';
export { readTls } from './tls.js';

export const createTransport: CreateTransport = async (settings, destination) => {
  const isGrpc = settings.protocol === 'grpc';
  const transport = await renewingTransport(destination.tls, (tls) =>
    isGrpc
      ? grpcTransport(settings, destination, tls, USER_AGENT)
      : httpTransport(nodeHttpClient(destination, tls, USER_AGENT), settings, destination.address),
  );
  return { ...transport, proxy: nameProxy(destination, isGrpc) };
};
