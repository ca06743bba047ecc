import type { Stop } from '../shared.js';
import { watchExpress } from './express.js';
import { watchFastify } from './fastify.js';

/** What starts the watch of each framework whose routes are recognised. */
export const watchRoutes: readonly (() => Stop)[] = [watchFastify, watchExpress];
