// Undici's channels do not tell whether a body is read. Its HTTP/1 parser does, since it pauses until the caller
// takes more. These fields are private, so they are only read, and a version without them gives no answer.

interface Parser {
  readonly paused?: boolean;
  readonly bytesRead?: number;
  readonly client?: object;
}

/** The requests whose responses are waiting for their callers, with how many bytes of each body have been parsed. */
export function pausedRequests(sockets: Iterable<object>): Map<unknown, number | undefined> {
  const paused = new Map<unknown, number | undefined>();
  for (const socket of sockets) {
    const parser = field(socket, 'parser') as Parser | undefined;
    if (!parser?.paused || !parser.client) continue;
    const queue = field(parser.client, 'queue') as unknown[] | undefined;
    paused.set(queue?.[field(parser.client, 'running index') as number], parser.bytesRead);
  }
  return paused;
}

function field(owner: object, description: string): unknown {
  const key = Object.getOwnPropertySymbols(owner).find((symbol) => symbol.description === description);
  return key && Reflect.get(owner, key);
}
