// `HOTMETER_*` variables that Hotmeter does not have. An unknown `OTEL_*` variable may be another tool's.
import { variableLookups, warn } from '@hotmeter/sdk/internal';

/** Every variable that a user may set. A test compares it with the source. */
const KNOWN = [
  'HOTMETER_EXIT_SIGNALS',
  'HOTMETER_EXPERIMENTAL_BOUND_INSTRUMENTS',
  'HOTMETER_EXPERIMENTAL_SELF_METRICS',
  'HOTMETER_HTTP_IGNORE_PATHS',
  'HOTMETER_INSTRUMENTATIONS',
];
const INTERNAL = ['HOTMETER_CLUSTER_PRIMARY'];

/** Kubernetes sets these in every pod, for each Service whose name begins with "hotmeter". */
const SERVICE_LINK = /_SERVICE_(HOST|PORT)(_|$)|_PORT_\d+_(TCP|UDP|SCTP)/;

/** Below this, two names have too little in common for one to be a guess at the other. */
const LEAST_LIKENESS = 0.3;

/** The pairs of neighbouring letters after the prefix. They survive a typo, and words that are dropped or swapped. */
function pairsOf(name: string): Set<string> {
  const rest = `${name.toUpperCase().replace(/^(HOTMETER|OTEL)_(EXPERIMENTAL_)?/, '_')}_`;
  return new Set(Array.from(rest.slice(1), (_, i) => rest.slice(i, i + 2)));
}

/** The Dice coefficient, from 0 to 1. */
function likeness(a: Set<string>, b: Set<string>): number {
  return (2 * [...a].filter((pair) => b.has(pair)).length) / (a.size + b.size);
}

function nearestTo(name: string): string | undefined {
  const standard = [...variableLookups().keys()].filter((it) => it.startsWith('OTEL_'));
  const pairs = pairsOf(name);
  const [best] = [...KNOWN, ...standard]
    .map((candidate) => ({ candidate, score: likeness(pairs, pairsOf(candidate)) }))
    .sort((a, b) => b.score - a.score);
  return best!.score >= LEAST_LIKENESS ? best!.candidate : undefined;
}

function isUnknown(name: string): boolean {
  if (!/^HOTMETER_/i.test(name)) return false;
  const value = process.env[name];
  if (!value || SERVICE_LINK.test(name) || (name.endsWith('_PORT') && /^(tcp|udp|sctp):/.test(value)))
    return false;
  const spelling = process.platform === 'win32' ? name.toUpperCase() : name;
  return !KNOWN.includes(spelling) && !INTERNAL.includes(spelling);
}

/** Reports each name that is not yet in `reported`, and adds it there. */
export function reportMisspeltVariables(reported = new Set<string>()): void {
  for (const name of Object.keys(process.env).filter((it) => isUnknown(it) && !reported.has(it))) {
    reported.add(name);
    const nearest = nearestTo(name);
    const advice = nearest ? `Did you mean ${nearest}?` : `Its own are ${KNOWN.join(', ')}.`;
    warn('invalid-option', `${name} is not a variable of Hotmeter, and is ignored. ${advice}`);
  }
}
