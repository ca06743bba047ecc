import { test } from 'vitest';
import { expectCrossingsToAgree } from '../../packages/instrumentation/test/wire/expect-crossings.js';
import { node20 } from '../../scripts/tools.js';

test.each([1, 2])('on Node 20, the HTTP metrics agree with what both ends saw (seed %i)', (seed) =>
  expectCrossingsToAgree(node20(), seed),
);
