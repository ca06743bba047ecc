import type { Attributes } from '@hotmeter/api';
import type { AttributeSet } from '@hotmeter/sdk';

const entriesOf = (value: object) => Object.entries(value).filter(([, field]) => field !== undefined);
const kindOf = (value: unknown) => Object.prototype.toString.call(value);

/** Whether a value that the SDK has kept is the one that was given to it. */
function isSame(kept: unknown, given: unknown): boolean {
  if (typeof given === 'bigint')
    return kept === given || (Number.isSafeInteger(kept) && kept === Number(given));
  if (!kept || !given || typeof given !== 'object') return kept === given || Object.is(kept, given);
  if (kindOf(kept) !== kindOf(given)) return false;
  const fields = entriesOf(Array.isArray(given) ? Array.from(given, (item: unknown) => item ?? null) : given);
  return fields.length === Object.keys(kept).length && hasAll(kept as AttributeSet, fields);
}

function hasAll(set: AttributeSet, fields: readonly [string, unknown][]): boolean {
  return fields.every(([key, value]) => Object.hasOwn(set, key) && isSame(set[key], value));
}

/** Whether a point's attributes include the wanted ones. Those that cannot be read are in no point. */
export function includes(set: AttributeSet, wanted: Attributes | undefined): boolean {
  try {
    return hasAll(set, entriesOf(wanted instanceof Map ? Object.fromEntries(wanted) : (wanted ?? {})));
  } catch {
    return false;
  }
}
