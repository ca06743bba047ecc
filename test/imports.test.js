import { globSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { listPackages } from '../scripts/packages.js';

// Cycles between files are the linter's to find.

const MAY_USE = {
  api: [],
  sdk: ['api'],
  instrumentation: ['api'],
  'prom-client': ['api', 'sdk', 'exporter-prometheus'],
  node: [
    'api',
    'sdk',
    'bridge-otel',
    'exporter-console',
    'exporter-otlp',
    'exporter-prometheus',
    'instrumentation',
    'workers',
  ],
  cli: ['api', 'sdk', 'exporter-otlp', 'node'],
};
const RUNS_ONLY_ON_NODE =
  /^(exporter-prometheus|instrumentation|workers|prom-client|node|cli)\/|^exporter-otlp\/src\/node\/|^sdk\/src\/platform\/slices/;

/** The SDK's folders. Each may import from those before it, and from no later one. */
const SDK_LAYERS = [
  'config',
  'attributes',
  'points',
  'aggregations',
  'exemplars',
  'series',
  'views',
  'streams',
  'instruments',
  'observables',
  'sources',
  'provider',
  'readers',
];

const packages = listPackages();
const entries = packages.flatMap(({ manifest }) =>
  Object.keys(manifest.exports).map((path) => manifest.name + path.slice(1)),
);

const imports = packages.flatMap(({ name, folder, manifest }) =>
  globSync('src/**/*.ts', { cwd: folder }).flatMap((path) => {
    const code = readFileSync(join(folder, path), 'utf8').replace(/\/\*[^]*?\*\/|^ *\/\/.*/gm, '');
    return [...code.matchAll(/(?:from |import ?\(?|getBuiltinModule\()'([^']+)'/g)].map(([, specifier]) => ({
      name,
      manifest,
      file: `${name}/${path}`,
      specifier,
    }));
  }),
);

/** Every import that `applies` to must pass `allowed`, and there must be some. */
function expectOfImports(applies, allowed) {
  const found = imports.filter(applies);
  expect(found.length).toBeGreaterThan(0);
  expect(found.filter((it) => !allowed(it)).map(({ file, specifier }) => `${file}: ${specifier}`)).toEqual(
    [],
  );
}

const isRelative = ({ specifier }) => specifier.startsWith('.');
const targetOf = ({ file, specifier }) => join(dirname(file), specifier);

test('packages import one way, through declared entry points', () => {
  expectOfImports(
    ({ specifier }) => specifier.startsWith('@hotmeter/'),
    ({ name, specifier }) =>
      entries.includes(specifier) && (MAY_USE[name] ?? ['api', 'sdk']).includes(specifier.split('/')[1]),
  );
  expectOfImports(isRelative, (it) => targetOf(it).startsWith(`${it.name}/src/`));
});

test("our exporters use only what anyone's can", () => {
  expectOfImports(
    ({ file, specifier }) =>
      /^(exporter-|bridge-otel\/src\/(exporter|official-data)\.ts)/.test(file) &&
      specifier.startsWith('@hotmeter/'),
    ({ specifier }) => !specifier.endsWith('/internal'),
  );
});

test('a package declares what it imports, and the API has nothing to declare', () => {
  const declared = (manifest) => Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  expectOfImports(
    ({ specifier }) => !/^(\.|#|node:)/.test(specifier),
    ({ manifest, specifier }) => declared(manifest).some((name) => `${specifier}/`.startsWith(`${name}/`)),
  );
  expect(declared(packages.find(({ name }) => name === 'api').manifest)).toEqual([]);
});

test("only code for Node uses Node's modules", () => {
  expectOfImports(
    ({ specifier }) => specifier.startsWith('node:'),
    ({ file }) => RUNS_ONLY_ON_NODE.test(file),
  );
});

test("the SDK's folders import one way", () => {
  const layerOf = (file) => SDK_LAYERS.indexOf(relative('sdk/src', file).split('/')[0]);
  expectOfImports(
    (it) => isRelative(it) && layerOf(it.file) >= 0,
    (it) => layerOf(targetOf(it)) <= layerOf(it.file),
  );
});
