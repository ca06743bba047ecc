import { metrics } from '@hotmeter/api/experimental';

const comparisons = metrics
  .getMeter('tiny-search', '1.0.0')
  .createCounter('search.comparisons', { description: 'Names that were compared', unit: '{comparison}' })
  .bind({ 'search.kind': 'prefix' });

/** The names that start with `prefix`. */
export function search(names, prefix) {
  return names.filter((name) => {
    comparisons.add(1);
    return name.startsWith(prefix);
  });
}
