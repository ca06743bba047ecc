// Preloaded in a test's process, threads and children, it makes Node load the build that TEST_BUILD names.
import { registerHooks } from 'node:module';
import { pathToFileURL } from 'node:url';
import { BUILD, isPage, MINIFIED_FOLDER, PAGE_PACKAGES } from './builds.js';

const ES_ENTRY = /\/packages\/([^/]+)\/dist\/([^/]+)\.js$/;

/** The file of this build that stands for an entry point of the ES build. */
function counterpartOf(url) {
  const [, name, entry] = ES_ENTRY.exec(url) ?? [];
  if (BUILD === 'commonjs' && entry) return url.replace(/\.js$/, '.cjs');
  if (BUILD === 'minified' && PAGE_PACKAGES.includes(name))
    return pathToFileURL(`${MINIFIED_FOLDER}/${name}/dist/${entry}.js`).href;
  return undefined;
}

registerHooks({
  resolve(specifier, context, resolve) {
    if (isPage && specifier === '#platform')
      return resolve(specifier, { ...context, conditions: ['browser', 'import'] });
    const resolved = resolve(specifier, context);
    const url = counterpartOf(resolved.url);
    return url ? { url } : resolved;
  },
});

// A page ignores the variables, so a test that names its receiver in one would export to a developer's own Collector.
if (isPage) {
  const { fetch } = globalThis;
  globalThis.fetch = async (url, options) => {
    if (typeof url === 'string' && url.startsWith('http://localhost:4318/'))
      throw new Error('A test used the default endpoint.');
    return fetch(url, options);
  };
}
