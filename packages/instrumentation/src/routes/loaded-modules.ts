// Koa and hapi publish on no channel, and leave no way from Node's request to their own. Both are CommonJS, so they are
// in `require.cache` however they were imported, and can be found there with no loader hook and without loading them.
import { attempt } from '@hotmeter/api/internal';
import { subscribe } from '../channels.js';
import type { Stop } from '../shared.js';

export type Prototype = Record<string, unknown>;

/** A framework's class. It is known by its file and its methods, since the package may be installed under any name. */
export interface FrameworkClass {
  /** Matches the path of the file that exports the class. */
  readonly file: RegExp;
  readonly methods: readonly string[];
  /** Called once for each installed copy. */
  readonly wrap: (prototype: Prototype) => void;
}

const wrapped = new WeakSet<object>();

/** Wraps these classes before a server's first request, if the application has loaded them. */
export function watchLoadedClasses(classes: readonly FrameworkClass[]): Stop {
  const uses = new WeakMap<object, { count: number; nextSearch: number }>();

  // A server may listen before its framework is loaded, so the search is repeated, with exponential backoff.
  function noteUse(server: object): void {
    let use = uses.get(server);
    if (!use) uses.set(server, (use = { count: 0, nextSearch: 1 }));
    if (++use.count < use.nextSearch) return;
    use.nextSearch *= 2;
    wrapLoaded(classes);
  }

  return subscribe({
    'http.server.request.start': ({ server }: { server: object }) => noteUse(server),
    // Node 20 has no channels for HTTP/2, so such a server is seen by its connections.
    'net.server.socket': ({ socket: { server } }: { socket: { server?: object } }) => {
      if (server && 'updateSettings' in server) noteUse(server);
    },
  });
}

function wrapLoaded(classes: readonly FrameworkClass[]): void {
  const { cache } = process.getBuiltinModule('node:module').createRequire(process.execPath);
  const paths = Object.keys(cache);
  for (const { file, methods, wrap } of classes) {
    for (const path of paths) {
      if (!file.test(path)) continue;
      // Any package may have a file of that name, and export anything from it.
      attempt(() => {
        const exported: unknown = cache[path]?.exports;
        if (typeof exported !== 'function') return;
        const prototype = exported.prototype as Prototype;
        if (wrapped.has(prototype) || methods.some((name) => typeof prototype[name] !== 'function')) return;
        wrapped.add(prototype);
        wrap(prototype);
      });
    }
  }
}
