import { attempt } from '@hotmeter/api/internal';
import { warn } from '../diagnostics.js';
import { watchRoutes } from '../routes/index.js';
import { join, sharedState } from '../shared.js';
import { ActiveRequests } from './active-requests.js';
import { watchClients } from './client.js';
import { watchFetch } from './fetch.js';
import { watchHttp2Clients } from './http2-client.js';
import { watchHttp2Servers } from './http2-server.js';
import { type Caller, type HttpRequest, Measurements } from './measurement.js';
import { KNOWN_METHODS, type KnownMethods } from './methods.js';
import { watchServers } from './server.js';

/**
 * Configures {@link instrumentHttp}.
 * @public
 */
export interface HttpOptions {
  /** Asked as each request starts, incoming or outgoing. If it returns true, the request is not counted. */
  readonly ignore?: ((request: HttpRequest) => boolean | undefined) | undefined;
}

/**
 * Records the duration of HTTP requests on both sides, and the requests in flight, in the global provider. Returns
 * how to stop. However often it is called, a request counts once, unless the `ignore` of any call leaves it out.
 * @example
 * ```ts
 * const stop = instrumentHttp({ ignore: (request) => request.url === '/health' });
 * ```
 * @public
 */
export function instrumentHttp(options?: HttpOptions): () => void {
  const shared = sharedState<Caller>('http');
  const measurements = new Measurements(shared.callers);
  const active = new ActiveRequests(measurements);
  const knownMethods = attempt(
    () => (options as { [KNOWN_METHODS]?: KnownMethods } | undefined)?.[KNOWN_METHODS],
  );
  return join(shared, { ignore: readIgnore(options), knownMethods }, [
    () => active.followProvider(),
    () => active.watchFetchScrapes(),
    () => watchServers(measurements, active),
    () => watchClients(measurements),
    () => watchHttp2Servers(measurements, active),
    () => watchHttp2Clients(measurements),
    () => watchFetch(measurements),
    ...watchRoutes,
  ]);
}

function readIgnore(options: HttpOptions | undefined): Caller['ignore'] {
  const refuse = (fault: string) => warn('invalid-option', `instrumentHttp(): ${fault}. It is ignored.`);
  if (options == null) return undefined;
  if (typeof options !== 'object') {
    refuse(`the argument must be an object such as { ignore }, not of type ${typeof options}`);
    return undefined;
  }
  for (const name of attempt(() => Object.keys(options)) ?? [])
    if (name !== 'ignore') refuse(`there is no option ${JSON.stringify(name)}`);
  const ignore = attempt(() => options.ignore);
  if (typeof ignore === 'function') return ignore;
  if (ignore != null) refuse(`ignore must be a function, not of type ${typeof ignore}`);
  return undefined;
}
