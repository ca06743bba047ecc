import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { CASES } from '../benchmarks/cases/index.js';
import { ROOT, typeErrors } from './support/programs.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const find = (...patterns) => globSync(patterns, { cwd: ROOT });
const captures = (text, pattern) => [...new Set([...text.matchAll(pattern)].map((match) => match[1]))];

const pages = find('*.md', '{docs,adr}/*.md', 'packages/*/README.md');
const source = find('packages/*/src/**/*.ts').map(read).join('\n');

/** There must be some names, and `isKnown` must hold for each. */
function expectKnown(names, isKnown) {
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter((name) => !isKnown(name))).toEqual([]);
}

test('every code sample compiles', async () => {
  const samples = pages.flatMap((page) =>
    captures(read(page), /^```ts\n([^]*?)^```/gm).map((code, i) => [
      `${page.replace(/\W/g, '-')}-${i}.ts`,
      `${code}\nexport {};`,
    ]),
  );
  expect(samples.length).toBeGreaterThan(20);
  const given = `declare const provider: import('@hotmeter/sdk').MeterProvider;
    declare const meter: import('@hotmeter/api').Meter;`;
  expect(await typeErrors({ ...Object.fromEntries(samples), 'given.d.ts': given })).toBe('');
});

test('every link leads to a file, and to a heading that it has', () => {
  const anchorsOf = (path) =>
    captures(read(path), /^#+ (.*)/gm).map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = pages.flatMap((page) =>
    captures(read(page), /\]\(([^): ]+)\)/g).map((link) =>
      link.startsWith('#') ? page + link : join(dirname(page), link),
    ),
  );
  expectKnown([...links, ...captures(source, /((?:docs|adr)\/[\w-]+\.md)/g)], (link) => {
    const [path, anchor] = link.split('#');
    return existsSync(join(ROOT, path)) && (!anchor || anchorsOf(path).includes(anchor));
  });
  expectKnown(find('docs/*.md'), (page) => read('README.md').includes(`(${page})`));
});

test('the compliance page has 88 rows, whose tests exist', () => {
  const page = read('docs/compliance.md');
  expect(captures(page, /^\| (\d+) \|/gm)).toHaveLength(88);
  expectKnown(captures(page, /\]\(\.\.\/(\S+\.js\): .*) \|$/gm), (citation) => {
    const [path, title] = citation.split('): ');
    return read(path).includes(title);
  });
});

test('every diagnostic code has a row', () => {
  const codes = captures(read('packages/sdk/src/diagnostics.ts'), /^ {2}\| '([\w-]+)'/gm);
  expect(new Set(captures(read('docs/diagnostics.md'), /^\| `([\w-]+)` \|/gm))).toEqual(new Set(codes));
});

test('every option and variable is on the configuration page', () => {
  const page = read('docs/configuration.md');
  const reports = find('packages/{sdk,node,workers,exporter-*}/api/*.md').map(read).join('\n');
  const options = captures(reports, /^export interface (?!Export)\w+Options\b.*\n([^]*?)^}/gm).flatMap(
    (body) => captures(body, /^ {4}readonly (\w+)/gm),
  );
  expectKnown(options, (option) => new RegExp(`\`[^\`\n]*\\b${option}\\b`).test(page));
  expectKnown(captures(source, /'((?:OTEL|HOTMETER)_\w+)'/g), (name) => page.includes(`\`${name}\``));
});

test('every benchmark case that a comment names exists', () => {
  const mentions = captures(source.replace(/\n *(\/\/|\*) /g, ' '), /\(benchmark: ([^)]*)\)/g);
  expectKnown(captures(mentions.join(), /"([^"]+)"/g), (words) =>
    CASES.some(({ name }) => name.includes(words)),
  );
});
