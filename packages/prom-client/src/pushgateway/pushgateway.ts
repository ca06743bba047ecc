import type { RequestOptions } from 'node:http';
import type { RegistryContentType } from '../registry/content-types.js';
import { globalRegistry, type Registry } from '../registry/registry.js';
import { addressOf, pathOf } from './address.js';
import { type Answer, send } from './send.js';

type Method = 'POST' | 'PUT' | 'DELETE';

/**
 * Sends a registry's page to a Prometheus Pushgateway.
 * @public
 */
export class Pushgateway<T extends RegistryContentType> {
  /** @internal */
  registry: Pick<Registry, 'metrics'>;
  /** @internal */
  gatewayUrl: string;
  /** @internal */
  requireJobName: boolean | undefined;
  /** @internal */
  requestOptions: RequestOptions;

  /**
   * @param url - It may have a path, and a user and a password.
   * @param options - Those of `http.request`, and `requireJobName: false` for a gateway that has no jobs.
   * The header `Content-Encoding: gzip` compresses the page.
   * @param registry - The default is the global registry.
   */
  // oxlint-disable-next-line typescript/no-explicit-any -- Programs index this parameter's type.
  constructor(url: string, options?: any, registry?: Registry<T>) {
    const { requireJobName, ...requestOptions } = { requireJobName: true, ...options };
    this.registry = registry || globalRegistry;
    this.gatewayUrl = url;
    this.requireJobName = requireJobName;
    this.requestOptions = requestOptions;
  }

  /** Replaces the group's metrics that have the same names as the registry's. */
  pushAdd(params: Pushgateway.Parameters): Promise<{ resp?: unknown; body?: unknown }> {
    return request(this, 'POST', params);
  }

  /** Replaces all of the group's metrics. */
  push(params: Pushgateway.Parameters): Promise<{ resp?: unknown; body?: unknown }> {
    return request(this, 'PUT', params);
  }

  /** Deletes the group. */
  delete(params: Pushgateway.Parameters): Promise<{ resp?: unknown; body?: unknown }> {
    return request(this, 'DELETE', params);
  }
}

/** @public */
export declare namespace Pushgateway {
  /** The labels that name a group of metrics in the gateway. */
  interface Parameters {
    jobName: string;
    groupings?: Record<string, string>;
  }
}

/** A missing job throws at once. Any other fault rejects. */
function request(
  gateway: Pushgateway<RegistryContentType>,
  method: Method,
  { jobName, groupings }: Partial<Pushgateway.Parameters> = {},
): Promise<Answer> {
  if (gateway.requireJobName && !jobName)
    throw new Error('Missing jobName: give one, or make the Pushgateway with requireJobName: false');
  try {
    const address = addressOf(gateway.gatewayUrl, pathOf(jobName, groupings));
    const getPage = method === 'DELETE' ? undefined : () => gateway.registry.metrics();
    return send({ ...address, ...gateway.requestOptions, method }, getPage);
  } catch (error) {
    return Promise.reject(error);
  }
}
