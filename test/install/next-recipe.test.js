import { beforeAll, expect, test } from 'vitest';
import { codeBlocks } from '../support/manual.js';
import {
  commandFor,
  expectTranscript,
  installWithOurs,
  NEXT,
  NEXT_PACKAGES,
  recipe,
  startCommand,
  writeFiles,
} from './recipes.js';
import { outside, run } from './support.js';

const RECIPES = ['app/orders/route.ts', 'app/orders/[id]/route.ts'];
const ENV = { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' };

const app = outside();

beforeAll(async () => {
  writeFiles(app, {
    ...Object.fromEntries(RECIPES.map((file) => [file, recipe(file)])),
    'package.json': '{ "private": true }',
    // Next.js would otherwise ask the registry for newer versions.
    'next.config.mjs': 'export default { experimental: { agentUpgrade: false } };',
  });
  await installWithOurs(app, NEXT_PACKAGES);
  await run(app, process.execPath, [NEXT, 'build'], ENV);
});

test('under the one line, Next.js prints what the page says', async () => {
  // Killing npx at the end of the test would leave the server running.
  const command = commandFor('recipes.md', 'next start').replace('npx next', `node ${NEXT}`);
  const server = await startCommand(app, `${command} --hostname 127.0.0.1`, ENV);
  await expectTranscript(codeBlocks('recipes.md', 'console')[0].replace(':id', '[id]'), server);
  expect(server.output.stderr).toBe('');
});
