import type * as node from './node.js';
import type { Platform } from './platform.js';
import type * as web from './web.js';

type Checked<Module extends Platform> = Module;

/** Makes the compiler check each platform's exports against the one type. */
export type Platforms = [Checked<typeof node>, Checked<typeof web>];
