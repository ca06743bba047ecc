import { httpTransport } from '../http.js';
import type { CreateTransport } from '../transport.js';
import { VERSION } from '../version.js';
import { grpcTransport } from './grpc.js';
import { nodeHttpClient } from './http-client.js';
import { loadTls } from './tls.js';

export { readTls } from './tls.js';

const USER_AGENT = `Hotmeter-OTLP-Exporter-JavaScript/${VERSION}`;

export const createTransport: CreateTransport = async (settings, destination) => {
  const tls = await loadTls(destination.tls);
  if (settings.protocol === 'grpc') return grpcTransport(settings, destination, tls, USER_AGENT);
  return httpTransport(nodeHttpClient(destination, tls, USER_AGENT), settings, destination.address);
};
