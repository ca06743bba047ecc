import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './programs.js';

/** The code blocks in one language on a page under `docs/`, in their order. */
export const codeBlocks = (page, language) =>
  readFileSync(join(ROOT, 'docs', page), 'utf8')
    .split('```' + language + '\n')
    .slice(1)
    .map((rest) => rest.split('```')[0]);
