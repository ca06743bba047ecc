// Runs `hotmeter top` on the shop while customers visit, and then checks the shop's totals against theirs.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { startShop, visit } from './shop.js';

const HOTMETER = join(import.meta.dirname, '../../packages/cli/dist/main.js');

/** What one visit adds to each total. */
const PER_VISIT = {
  'GET /search': 1,
  'GET /products/:id': 2,
  'GET (no route)': 1,
  'POST /carts/:cart/orders': 1,
  'Calls for payment': 1,
  'Comparisons in search': 50_000,
};

async function readTotals(url) {
  const { stdout } = await promisify(execFile)(process.execPath, [HOTMETER, 'top', '--json', url]);
  const { routes, outgoing, metrics } = JSON.parse(stdout);
  return {
    ...Object.fromEntries(routes.map(({ name, total }) => [name, total])),
    'Calls for payment': outgoing[0]?.total,
    'Comparisons in search': metrics.find(({ name }) => name === 'search_comparisons_total')?.series[0].total,
  };
}

const row = (name, ...cells) =>
  name.padEnd(26) + cells.map((it) => it.toLocaleString('en-US').padStart(15)).join('');

const shop = await startShop();
try {
  console.log(`An Express application with two cluster workers and no metrics code:\n`);
  console.log(`  ${shop.command.join(' \\\n  ')}\n\n  hotmeter top ${shop.metricsUrl}\n`);

  let isOpen = true;
  const customers = visit(shop.origin, () => isOpen);
  const top = spawn(process.execPath, [HOTMETER, 'top', shop.metricsUrl], { stdio: 'inherit' });
  const [code] = await once(top, 'exit');
  isOpen = false;
  const visits = await customers;
  // 130 is the code for Ctrl-C.
  if (code !== 0 && code !== 130) process.exitCode = 1;

  const totals = await readTotals(shop.metricsUrl);
  console.log(`\n${row(`After ${visits} visits`, 'Expected', 'Counted')}`);
  for (const [name, perVisit] of Object.entries(PER_VISIT)) {
    console.log(row(name, visits * perVisit, totals[name] ?? 0));
    if (totals[name] !== visits * perVisit) process.exitCode = 1;
  }
} finally {
  await shop.stop();
}
