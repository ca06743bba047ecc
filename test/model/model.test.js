import { describe, test } from 'vitest';
import { expectProgramsToMatch, TIMEOUT_MILLIS } from './check.js';

describe('random programs give what the model gives', { timeout: TIMEOUT_MILLIS }, () => {
  test('in one thread', () => expectProgramsToMatch(600));
  test('spread over threads', () => expectProgramsToMatch(40, 'threads'));
  test('spread over cluster workers', () => expectProgramsToMatch(20, 'cluster'));
});
