// A package's helper thread is started from a text, since an application's bundler would not copy a file.
import { existsSync } from 'node:fs';
import { build } from 'rolldown';
import { choosePlatform } from './platforms.js';

const ENTRY = 'src/node/helper-thread.ts';

/** The constants to define: the thread's whole program, if the package in the working folder has one. */
export async function helperThreadConstants(imports) {
  if (!existsSync(ENTRY)) return {};
  const { output } = await build({
    input: ENTRY,
    write: false,
    platform: 'node',
    external: ['@grpc/grpc-js'],
    plugins: [choosePlatform(imports, 'node')],
    output: { format: 'cjs', strict: true, dynamicImportInCjs: false, minify: true, comments: false },
  });
  return { HELPER_THREAD_SOURCE: JSON.stringify(output[0].code) };
}
