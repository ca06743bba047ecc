// Runs the cases whose name starts with an argument, or whose group is one. A run of all of them also rewrites the docs' figures.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { GROUPS } from './cases/index.js';
import { toChart } from './chart.js';
import { summarise, toLines, toTable } from './report.js';
import { runCase } from './run.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'no-peers': { type: 'boolean' } },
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
} else if (process.argv.length === 2) {
  const file = (path) => new URL(path, import.meta.url);
  const { devDependencies } = JSON.parse(readFileSync(file('package.json'), 'utf8'));
  const peers = Object.keys(tables.Targets[1].cells).flatMap((name) =>
    devDependencies[name] ? `${name} ${devDependencies[name]}` : [],
  );
  const machine = `Measured on ${cpus()[0].model.trim()} (${cpus().length} logical cores), ${process.platform} ${process.arch}, Node ${process.versions.node}, against ${peers.join(', ')}.`;
  const figures = [
    machine,
    ...Object.entries(tables).map(([group, rows]) => `### ${group}\n\n${toTable(rows)}`),
  ].join('\n\n');
  const page = readFileSync(file('../docs/performance.md'), 'utf8');
  writeFileSync(
    file('../docs/performance.md'),
    page.replace(/(?<=<!-- figures -->\n)[^]*(?=<!-- end of figures -->)/, () => `${figures}\n`),
  );
  writeFileSync(file('../docs/performance.svg'), toChart(tables.Targets));
}
