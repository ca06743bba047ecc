// The platform of the CommonJS build, which chooses at run time. No condition could: Jest's jsdom says that
// it is a browser, yet it has Node's modules and no `fetch`.
import * as node from './node/platform.js';
import type { Platform } from './platform.js';
import * as web from './web/platform.js';

const hasNodeModules = typeof globalThis.process?.getBuiltinModule === 'function';

export const {
  BlockingDelivery,
  cacheFor,
  createTransport,
  expose,
  parseGrpcEndpoint,
  readTls,
  identityOf,
  reportOutcome,
  reportUnsent,
  variables,
}: Platform = hasNodeModules ? node : web;
