// For a page. Its browser sets the user agent, and does not show where a redirect leads.
import type { Platform } from '../platform.js';
import { fetchClient, fetchTransport, refuseTls } from './fetch.js';

export const createTransport: Platform['createTransport'] = async (settings, destination) =>
  fetchTransport(settings, destination, fetchClient({}));
export const parseGrpcEndpoint: Platform['parseGrpcEndpoint'] = () => ({
  address: '',
  label: '',
  secure: true,
});
export const readTls: Platform['readTls'] = refuseTls;
export const identityOf: Platform['identityOf'] = () => ({});
export const BlockingDelivery: Platform['BlockingDelivery'] = undefined;
export const cacheFor: Platform['cacheFor'] = undefined;
export const variables: Platform['variables'] = undefined;

// A minifier drops the calls of an empty function.
export function reportOutcome(): void {}
export function reportUnsent(): void {}
export function expose(): void {}
