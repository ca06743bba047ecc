import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { toChart } from './chart.js';
import { ALL } from './contenders.js';
import { toSummary, toTable } from './report.js';

const file = (path) => new URL(path, import.meta.url);

/** Replaces what stands between `<!-- name -->` and `<!-- end -->`. */
function fill(path, name, text) {
  const place = new RegExp(`(?<=<!-- ${name} -->\n)[^]*?(?=<!-- end -->)`);
  writeFileSync(
    file(path),
    readFileSync(file(path), 'utf8').replace(place, () => `${text}\n`),
  );
}

function describeMachine() {
  const { devDependencies } = JSON.parse(readFileSync(file('package.json'), 'utf8'));
  const peers = Object.keys(ALL).flatMap((name) =>
    devDependencies[name] ? `${name} ${devDependencies[name]}` : [],
  );
  return `Measured on ${cpus()[0].model.trim()} (${cpus().length} logical cores), ${process.platform} ${process.arch}, Node ${process.versions.node}, against ${peers.join(', ')}.`;
}

/** Rewrites the table of each of these groups, given as `[group, rows]`. */
export function writeFigures(groups) {
  fill('../docs/performance.md', 'machine', describeMachine());
  for (const [group, rows] of groups) {
    const leads = ['Headlines', 'Further cases'].includes(group);
    fill('../docs/performance.md', group, leads ? toSummary(rows) : toTable(rows));
    if (group === 'Headlines') writeFileSync(file('../docs/performance.svg'), toChart(rows));
  }
}
