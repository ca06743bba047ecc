import { attempt } from '@hotmeter/api/internal';
import { warn } from '../diagnostics.js';
import { watchRoutes } from '../routes/index.js';
import { join, sharedState } from '../shared.js';
import { watchClients } from './client.js';
import { watchFetch } from './fetch.js';
import { watchHttp2Clients, watchHttp2Servers } from './http2.js';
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
 * Records `http.server.request.duration` and `http.client.request.duration` in the global provider, and returns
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
  const knownMethods = attempt(
    () => (options as { [KNOWN_METHODS]?: KnownMethods } | undefined)?.[KNOWN_METHODS],
  );
  return join(shared, { ignore: readIgnore(options), knownMethods }, [
    () => watchServers(measurements),
    () => watchClients(measurements),
    () => watchHttp2Servers(measurements),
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
