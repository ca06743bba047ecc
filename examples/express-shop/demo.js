import { setTimeout as sleep } from 'node:timers/promises';
import { named, quantileBound, scrape, sum } from './scrape.js';
import { startShop, visit } from './shop.js';

const DURATION = 'http_server_request_duration_seconds';

const whole = (number) => Math.round(number).toLocaleString('en-US');
const routeOf = ({ labels }) => `${labels.http_request_method} ${labels.http_route ?? '(no route)'}`;
const row = ([first, ...others]) => first.padEnd(26) + others.map((cell) => cell.padStart(11)).join('');

function describeRoute(route, samples, seconds) {
  const own = (suffix) => named(samples, DURATION + suffix).filter((sample) => routeOf(sample) === route);
  const requests = sum(own('_count'));
  return [
    route,
    whole(requests),
    whole(requests / seconds),
    whole(sum(own('_count').filter(({ labels }) => labels.http_response_status_code >= 500))),
    `${((1000 * sum(own('_sum'))) / requests).toFixed(1)} ms`,
    `≤ ${whole(1000 * quantileBound(own('_bucket'), 0.95))} ms`,
  ];
}

/** Cluster workers report once a second, so the first scrape may be behind. */
async function scrapeWhenCaughtUp(port, requests) {
  for (let tries = 1; ; tries++) {
    const samples = await scrape(port);
    if (tries === 50 || sum(named(samples, `${DURATION}_count`)) >= requests) return samples;
    await sleep(200);
  }
}

const shop = await startShop();
try {
  console.log(`An Express application with two cluster workers and no metrics code:\n`);
  console.log(`  ${shop.command.join(' \\\n  ')}\n`);
  console.log('After three seconds of traffic, one scrape has the numbers of both workers:\n');

  const started = performance.now();
  const sent = await visit(shop.origin, () => performance.now() - started < 3000);
  const seconds = (performance.now() - started) / 1000;
  const samples = await scrapeWhenCaughtUp(shop.metricsPort, sent);
  const counts = named(samples, `${DURATION}_count`);

  console.log(row(['Route', 'Requests', 'Per second', 'Errors', 'Mean', '95% take']));
  const routes = [...new Set(counts.map(routeOf))].toSorted((a, b) => a.localeCompare(b));
  for (const route of routes) console.log(row(describeRoute(route, samples, seconds)));

  const comparisons = sum(named(samples, 'search_comparisons_total'));
  console.log(`\nA bound counter in the search library counted ${whole(comparisons)} comparisons.`);
  console.log(`The client sent ${whole(sent)} requests, and the scrape has ${whole(sum(counts))}.`);
  if (sent !== sum(counts)) process.exitCode = 1;
} finally {
  await shop.stop();
}
