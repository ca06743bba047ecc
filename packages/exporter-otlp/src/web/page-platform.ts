// For a page. Its browser sets the user agent.
import type { Platform } from '../platform.js';
import { fetchTransport, refuseTls } from './fetch.js';

const platform: Platform = {
  createTransport: async (settings, destination) => fetchTransport(settings, destination, {}),
  readTls: refuseTls,
  BlockingDelivery: undefined,
  cacheFor: undefined,
  reports: undefined,
  variables: undefined,
};

export const { BlockingDelivery, cacheFor, createTransport, readTls, reports, variables } = platform;
