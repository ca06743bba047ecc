import { expect } from 'vitest';
import { codes } from '../../../test/support/harness.js';
import { send, SERVER } from './support.js';

/** Requests each path, and expects the route beside it. */
export async function expectRoutes({ counted }, origin, expected, request = send) {
  const actual = {};
  let before = [];
  for (const [i, path] of Object.keys(expected).entries()) {
    await request(origin + path);
    const points = await counted(SERVER, i + 1);
    actual[path] = points.find((point, at) => point.value !== before[at]?.value)['http.route'];
    before = points;
  }
  expect(actual).toEqual(expected);
  expect(codes()).toEqual([]);
}
