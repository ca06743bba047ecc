import { cacheFor as attributeCacheFor } from '../encoding/attribute-cache.js';
import { followingRedirects, httpTransport } from '../http.js';
import { allowInspection } from '../inspection.js';
import type { Platform } from '../platform.js';
import * as serverVariables from '../variable-settings.js';
import { USER_AGENT } from '../user-agent.js';
import { BlockingDelivery as NodeBlockingDelivery } from './blocking-delivery.js';
import { grpcTransport } from './grpc.js';
import { nodeHttpClient } from './http-client.js';
import { nameProxy } from './proxy.js';
import { renewingTransport } from './renewing-transport.js';

export { parseGrpcEndpoint } from '../grpc-endpoint.js';
export { identityOf, reportOutcome, reportUnsent } from '../reports.js';
export { readTls } from './tls.js';

// The compiler checks callers against this file, so the types must allow for another's `undefined`.
export const BlockingDelivery: Platform['BlockingDelivery'] = NodeBlockingDelivery;
export const cacheFor: Platform['cacheFor'] = attributeCacheFor;
export const variables: Platform['variables'] = serverVariables;

export const createTransport: Platform['createTransport'] = async (settings, destination) => {
  const isGrpc = settings.protocol === 'grpc';
  const transport = await renewingTransport(destination.tls, (tls) =>
    isGrpc
      ? grpcTransport(settings, destination, tls, USER_AGENT)
      : httpTransport(
          followingRedirects(nodeHttpClient(destination, tls, USER_AGENT)),
          settings,
          destination.address,
        ),
  );
  return { ...transport, proxy: nameProxy(destination, isGrpc) };
};

export const expose: Platform['expose'] = (exporter, settings) =>
  allowInspection(exporter, settings, createTransport);
