/** Where Next.js keeps what it knows of a request. */
const META = Symbol.for('NextInternalRequestMeta');

interface Request {
  readonly [META]?: { readonly invokeOutput?: unknown };
}

/**
 * `invokeOutput` is the page or handler that Next.js's router chose, after any rewrite. Its `match` would not serve:
 * when a page fails, that is replaced by the error page's.
 */
export function nextRouteOf(request: Request): string | undefined {
  const output = request[META]?.invokeOutput;
  // It is empty while the application's proxy or middleware has the request.
  return typeof output === 'string' && output !== '' ? output : undefined;
}
