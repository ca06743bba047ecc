// For a page. Its browser sets the user agent, and does not show where a redirect leads.
import type { Platform } from '../platform.js';
import { fetchClient, fetchTransport, refuseTls } from './fetch.js';

const platform: Platform = {
  createTransport: async (settings, destination) => fetchTransport(settings, destination, fetchClient({})),
  parseGrpcEndpoint: () => ({ address: '', label: '', secure: true }),
  readTls: refuseTls,
  BlockingDelivery: undefined,
  cacheFor: undefined,
  reports: undefined,
  variables: undefined,
};

export const { BlockingDelivery, cacheFor, createTransport, parseGrpcEndpoint, readTls, reports, variables } =
  platform;
