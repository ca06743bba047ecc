import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runSource, scratch } from '../../../test/support/programs.js';

const FORMAT = 'file_format: "1.1"\n';
const filled = (piece) => piece.repeat(Math.floor(500_000 / piece.length));
const numbered = (length, line) => Array.from({ length }, (_, i) => line(i)).join('');
const READER = 'meter_provider:\n  readers:\n    - periodic: { exporter: { console: } }\n';
const view = (i) => `    - selector:
        instrument_name: time.${i}
      stream:
        aggregation:
          explicit_bucket_histogram:
            boundaries: [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10]
`;
const ALIASED = '{ name: a, type: int_array, value: *a },';

/** What each file adds to its first line, and the last message about it. */
const FILES = {
  'a flow list': [`a: [${filled('1,')}]`, 'YAML tokens'],
  'a block list': [`a:\n${filled('- 1\n')}`, 'YAML tokens'],
  keys: [numbered(60_000, (i) => `k${i}:\n`), 'YAML tokens'],
  comments: [filled('#\n'), 'YAML tokens'],
  documents: [filled('---\n'), 'YAML tokens'],
  'bad escapes': [`a: "${filled('\\q')}"`, 'bad dq escape'],
  'stray commas': [`a: [${','.repeat(190_000)}]`, 'unexpected token'],
  'unknown tags': [`a: [${'!t ,'.repeat(20_000)}]`, 'not a known key'],
  'nested keys, just under the limit': [`a:\n${`- ${'? '.repeat(40)}\n`.repeat(1600)}`, 'not text'],
  'numbers, just under the limit': [`a: [${'1,'.repeat(99_000)}]`, 'not a known key'],
  'lines of one text': [`a: |\n x${filled('\n')} x`, 'not a known key'],
  'faults that aliases multiply': [
    `a: &a [${'x,'.repeat(5000)}]\nresource: { attributes: [${ALIASED.repeat(99)}] }`,
    'more faults',
  ],
  readers: [READER + '    - periodic: { exporter: { console: } }\n'.repeat(5000), '32 readers'],
  'views, as a real file has them': [`${READER}  views:\n${numbered(2400, view)}`, 'no message'],
};

test('no file exhausts a heap of 128 MB, and a large real one loads', { timeout: 120_000 }, async () => {
  const names = Object.keys(FILES);
  const folder = scratch(Object.fromEntries(names.map((name, i) => [`${i}.yaml`, FORMAT + FILES[name][0]])));
  const { stdout, stderr } = await runSource(
    `import { setDiagnosticHandler } from '@hotmeter/api';
    import { start } from '@hotmeter/node';
    for (const path of ${JSON.stringify(names.map((_, i) => join(folder, `${i}.yaml`)))}) {
      let last = 'no message';
      setDiagnosticHandler(({ message }) => (last = message));
      process.env.OTEL_CONFIG_FILE = path;
      await start({ readers: [] }).shutdown();
      console.log(last);
    }`,
    { flags: ['--max-old-space-size=128'] },
  );
  expect([stdout.trim().split('\n'), stderr]).toEqual([
    names.map((name) => expect.stringContaining(FILES[name][1])),
    '',
  ]);
});
