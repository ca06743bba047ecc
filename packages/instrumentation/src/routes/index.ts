import type { Stop } from '../shared.js';
import { watchExpress } from './express.js';
import { watchFastify } from './fastify.js';
import { hapiRequest } from './hapi.js';
import { koaApplication } from './koa.js';
import { watchLoadedClasses } from './loaded-modules.js';

/** What starts the watch of each framework whose routes are recognised. Next.js needs none. */
export const watchRoutes: readonly (() => Stop)[] = [
  watchFastify,
  watchExpress,
  () => watchLoadedClasses([koaApplication, hapiRequest]),
];
