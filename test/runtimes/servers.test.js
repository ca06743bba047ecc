import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { installTool } from '../../scripts/tools.js';
import { freePort, receiver } from '../support/otlp.js';
import { launch, scratch } from '../support/programs.js';
import { bundle, expectExportedTwice } from './support.js';

const { platform, arch } = process;
const isArm = arch === 'arm64';
const APP = JSON.stringify(join(import.meta.dirname, 'app.js'));

describe.each([
  ['Bun', () => [join(installTool(`@oven/bun-${platform}-${isArm ? 'aarch64' : arch}`, '1.5.0'), 'bin/bun')]],
  [
    'Deno',
    () => [
      join(installTool(`@deno/${platform}-${arch}${platform === 'linux' ? '-glibc' : ''}`, '2.9.6'), 'deno'),
      // No --allow-env: reading the variables must not need it.
      ...'run --no-prompt --no-config --node-modules-dir=manual --allow-net=127.0.0.1'.split(' '),
    ],
  ],
])('%s', (_, findCommand) => {
  async function run(source) {
    const [command, ...args] = findCommand();
    const folder = scratch({ 'main.js': `import { exportTwice, record } from ${APP}; ${source}` });
    const env = { DENO_NO_UPDATE_CHECK: '1', DENO_DIR: join(folder, 'deno'), DO_NOT_TRACK: '1' };
    const { code, stdout, stderr } = await launch(command, [...args, join(folder, 'main.js')], { env }).ended;
    expect([code, stderr]).toEqual([0, '']);
    return stdout;
  }

  test('records and exports', async () => {
    const backend = await receiver();
    const printed = await run(`console.log(JSON.stringify(await exportTwice('${backend.url}')));`);
    expectExportedTwice(JSON.parse(printed), backend);
  });

  test('a program that never calls shutdown exits by itself', async () => {
    const { url, requests } = await receiver();
    await run(`record({ url: '${url}' });`);
    expect(requests).toEqual([]);
  });
});

// Before 2025-05-05, workerd has no WeakRef and no FinalizationRegistry.
test.each(['2025-01-01', '2026-12-01'])(
  'workerd as of %s exports in one request after another',
  async (date) => {
    const [backend, port] = [await receiver(), await freePort()];
    const folder = scratch({
      'worker.js': await bundle(
        `import { exportTwice } from './app.js';
      export default { fetch: async () => Response.json(await exportTwice('${backend.url}')) };`,
        { platform: 'neutral', conditions: ['workerd'] },
      ),
      'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [
          (name = "main", worker = (
            modules = [(name = "worker.js", esModule = embed "worker.js")],
            compatibilityDate = "${date}",
            globalOutbound = "receiver")),
          (name = "receiver", external = (address = "${new URL(backend.url).host}", http = ()))],
        sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")]);`,
    });
    const workerd = installTool(`@cloudflare/workerd-${platform}-${isArm ? arch : '64'}`, '1.20261211.1');
    const { output } = launch(join(workerd, 'bin/workerd'), ['serve', 'config.capnp'], { cwd: folder });
    for (let i = 0; i < 2; i++) {
      await vi.waitUntil(() => output.stderr, 30_000);
      const response = await fetch(`http://127.0.0.1:${port}`).catch(() => {});
      expect(output.stderr).toMatch(/^Listening on \S+\n$/);
      expectExportedTwice(await response.json(), backend);
      backend.requests.length = 0;
    }
  },
);
