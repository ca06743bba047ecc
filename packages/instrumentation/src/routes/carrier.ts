interface AnyRequest {
  readonly httpVersionMajor?: number;
  readonly stream?: object;
  readonly respond?: unknown;
  readonly raw?: AnyRequest;
  readonly req?: AnyRequest;
}

/** What a request's route is noted on: Node's request, or in HTTP/2 its stream. */
export function carrierOf(given: AnyRequest): object | undefined {
  const request =
    given.httpVersionMajor === undefined ? (given.raw?.req ?? given.raw ?? given.req ?? given) : given;
  if (request.httpVersionMajor === undefined)
    return typeof request.respond === 'function' ? request : undefined;
  return request.httpVersionMajor === 2 && request.stream ? request.stream : request;
}

/** The private symbol under which HTTP/2's compatibility API keeps a stream's request. */
let requestKey: symbol | undefined;

/** The request that a framework was given. A stream that is served without the compatibility API stands for itself. */
export function requestOf(carrier: object): object {
  if ((carrier as AnyRequest).httpVersionMajor !== undefined) return carrier;
  requestKey ??= Object.getOwnPropertySymbols(carrier).find(({ description }) => description === 'request');
  return (requestKey && (carrier as Record<symbol, object | undefined>)[requestKey]) ?? carrier;
}
