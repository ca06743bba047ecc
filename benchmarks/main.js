// Runs the cases whose name starts with an argument, or whose group is one.
// A run of all of them rewrites the docs' figures, and so does --write for the groups that it runs whole.
import { parseArgs } from 'node:util';
import { GROUPS } from './cases/index.js';
import { writeFigures } from './docs.js';
import { summarise, toLines } from './report.js';
import { runCase } from './run.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'no-peers': { type: 'boolean' }, write: { type: 'boolean' } },
});
const wanted = (group, { name }) =>
  positionals.length === 0 || positionals.some((text) => name.startsWith(text) || group === text);

const tables = {};
for (const [group, cases] of Object.entries(GROUPS)) {
  for (const testCase of cases.filter((other) => wanted(group, other))) {
    const row = summarise(
      testCase,
      await runCase(testCase, (label) => label === 'hotmeter' || !values['no-peers']),
    );
    (tables[group] ??= []).push(row);
    console.log(toLines(row));
  }
}

if (Object.keys(tables).length === 0) {
  console.error(`No case matches. The groups are: ${Object.keys(GROUPS).join(', ')}.`);
  process.exitCode = 1;
} else if (values.write || process.argv.length === 2) {
  writeFigures(Object.entries(tables).filter(([group, rows]) => rows.length === GROUPS[group].length));
}
