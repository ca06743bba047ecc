// As much of Prometheus as the demo needs: reading a scrape, sums and quantiles.

/** The samples of a scrape, as `{ name, labels, value }`. */
export async function scrape(port) {
  const text = await (await fetch(`http://127.0.0.1:${port}/metrics`)).text();
  return [...text.matchAll(/^(\w+)(?:\{(.*)\})? (\S+)$/gm)].map(([, name, labels = '', value]) => ({
    name,
    labels: Object.fromEntries([...labels.matchAll(/(\w+)="(.*?)"/g)].map((match) => match.slice(1))),
    value: Number(value),
  }));
}

export const named = (samples, name) => samples.filter((sample) => sample.name === name);

export const sum = (samples) => samples.reduce((total, { value }) => total + value, 0);

/** The bound of the first bucket that holds this share of the values. */
export function quantileBound(buckets, share) {
  const countUpTo = (bound) => sum(buckets.filter(({ labels }) => labels.le === bound));
  const bounds = new Set(buckets.map(({ labels }) => labels.le));
  return Number([...bounds].find((bound) => countUpTo(bound) >= share * countUpTo('+Inf')));
}
