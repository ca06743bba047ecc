import { join } from 'node:path';
import { expect } from 'vitest';
import { launch } from '../../../../test/support/programs.js';

/** Runs the crossings on the Node at this path. */
export async function expectCrossingsToAgree(node, seed) {
  const { stdout, stderr } = await launch(node, [join(import.meta.dirname, 'crossings.js'), String(seed)])
    .ended;
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({ cases: 81, wrong: [] });
}
