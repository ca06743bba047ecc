// The builds that one suite runs on. vitest.config.js has a project for each, and names it in TEST_BUILD.
import { join } from 'node:path';
import { ROOT } from '../../scripts/packages.js';

/** `es`, `commonjs`, `browser` (the ES build with the platform of a page) or `minified` (a bundle of that). */
export const BUILD = process.env.TEST_BUILD ?? 'es';

export const MINIFIED_FOLDER = join(ROOT, '.cache/minified');

/** The packages that a page can load. */
export const PAGE_PACKAGES = ['api', 'sdk', 'exporter-console', 'exporter-in-memory', 'exporter-otlp'];

export const isPage = BUILD === 'browser' || BUILD === 'minified';

/** The capabilities that a test may need, and whether this build has each. */
export const CAPABILITIES = {
  'environment variables': !isPage,
  redirects: !isPage,
  'self-metrics': !isPage,
  // gRPC, TLS settings, agents, proxies, control of a socket, and the export that blocks at exit.
  "Node's transports": !isPage,
};
