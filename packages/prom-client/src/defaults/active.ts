// What the event loop is waiting for.
import { createGauge, refillGauge, setGauge, type Setup } from './setup.js';

/** Node has no documented way to these two lists. */
interface ProcessInternals {
  _getActiveHandles?: () => (object | undefined)[];
  _getActiveRequests?: () => (object | undefined)[];
}

const internals = process as ProcessInternals;

const classNamesOf = (objects: (object | undefined)[]) =>
  objects.flatMap((object) => object?.constructor?.name ?? []);

function addActive(setup: Setup, name: string, subject: string, listTypes: () => string[]): void {
  createGauge(setup, name, `${subject}, by type.`, {
    labelNames: ['type'],
    collect() {
      const ones = listTypes().map((type) => [type, 1] as const);
      refillGauge(setup, this, 'type', ones);
    },
  });
  createGauge(setup, `${name}_total`, `${subject}, of all types.`, {
    collect() {
      setGauge(setup, this, listTypes().length);
    },
  });
}

export function addActiveResources(setup: Setup): void {
  if (typeof process.getActiveResourcesInfo !== 'function') return;
  addActive(setup, 'nodejs_active_resources', 'Timers, handles and requests that hold the process open', () =>
    process.getActiveResourcesInfo(),
  );
}

export function addActiveHandles(setup: Setup): void {
  if (!internals._getActiveHandles) return;
  addActive(setup, 'nodejs_active_handles', 'Sockets, servers and other handles in use', () =>
    classNamesOf(internals._getActiveHandles!()),
  );
}

export function addActiveRequests(setup: Setup): void {
  if (!internals._getActiveRequests) return;
  addActive(setup, 'nodejs_active_requests', 'Operations that libuv has not finished', () =>
    classNamesOf(internals._getActiveRequests!()),
  );
}
