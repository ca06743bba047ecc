// A package's helper thread is started from a text, since an application's bundler would not copy a file.
import { build } from 'rolldown';
import { choosePlatform } from './platforms.js';

const ENTRY = 'src/node/helper-thread.ts';
const MODULE = './helper-thread-source.js';

const provideSource = (getSource) => ({
  name: "the helper thread's source",
  resolveId: (id) => (id === MODULE ? `\0${MODULE}` : null),
  load: async (id) =>
    id === `\0${MODULE}` ? `export const HELPER_THREAD_SOURCE = ${JSON.stringify(await getSource())};` : null,
});

async function bundleThread(imports) {
  const { output } = await build({
    input: ENTRY,
    write: false,
    platform: 'node',
    external: ['@grpc/grpc-js'],
    // The thread starts no thread, but it imports the platform that does.
    plugins: [choosePlatform(imports, 'node'), provideSource(() => '')],
    output: { format: 'cjs', strict: true, dynamicImportInCjs: false, minify: true, comments: false },
  });
  return output[0].code;
}

/** A plugin that makes the module which holds the thread's whole program. */
export const helperThreadSource = (imports) => provideSource(() => bundleThread(imports));
