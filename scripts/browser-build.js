// What makes a package's build for browsers smaller than its build for every other runtime.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { transformSync } from 'esbuild';
import { listPackages } from './packages.js';

/** Named by the bridge, by the API's early instruments, or by another copy of a package. */
const SHARED_NAMES = ['setContextSource', 'spanOf', 'stopped', 'target'];

const ONLY_ON_NODE =
  /^ {2}\/\*\* For (?:Node|workers|the exit|built-in metrics): .*\*\/\n {2}\w.*\n(?: {3,}.*\n|\n| {2}\).*\n)*? {2}\}\n/gm;
const CLASS_BODY = /^(?:export )?(?:abstract )?class .*\n[^]*?^\}/gm;
const MEMBER = /^ {2}(?:(?:private|protected|override|abstract|readonly|async|get) )*\*?(\w+)/gm;

const captures = (text, pattern, group = 1) => [...text.matchAll(pattern)].map((match) => match[group]);

function readAll(folder, ending) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(ending));
  return paths.map((path) => readFileSync(join(folder, path), 'utf8')).join('\n');
}

function builtInNames() {
  const iterator = Object.getPrototypeOf(function* () {}).prototype;
  const globals = Object.values(Object.getOwnPropertyDescriptors(globalThis)).map(({ value }) => value);
  const typedArray = Object.getPrototypeOf(Int8Array);
  const owners = [
    ...globals,
    typedArray,
    AbortController,
    AbortSignal,
    TextEncoder,
    Response,
    URL,
    { prototype: iterator },
  ];
  return owners.flatMap((owner) =>
    [owner, owner?.prototype].flatMap((it) => Object.getOwnPropertyNames(it ?? {})),
  );
}

/** The members of the package's classes, less every name that anything outside the package can know. */
function privateNames() {
  const source = readAll('src', '.ts');
  const reports = listPackages().map(({ folder }) => readAll(join(folder, 'api'), '.md'));
  const quoted = captures(source, /'(\w+)'/g);
  const known = new Set([
    ...SHARED_NAMES,
    ...builtInNames(),
    ...captures(reports.join(), /(\w+)/g),
    ...quoted,
  ]);
  const members = captures(source, CLASS_BODY, 0).flatMap((body) => captures(body, MEMBER));
  return [...new Set(members)].filter((name) => !known.has(name));
}

export function forBrowsers() {
  const mangleProps = new RegExp(`^(${privateNames().join('|')})$`);
  let mangleCache = {};
  return [
    { name: 'use fetch', resolveId: (id) => (id === '#platform' ? resolve('src/web/platform.ts') : null) },
    { name: 'leave out what only Node calls', transform: (code) => code.replace(ONLY_ON_NODE, '') },
    {
      name: 'shorten private names',
      renderChunk(code) {
        const result = transformSync(code, { mangleProps, mangleCache, minifySyntax: true });
        mangleCache = result.mangleCache;
        return result.code;
      },
    },
  ];
}
