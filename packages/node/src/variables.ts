import type { Rule } from '@hotmeter/sdk/exporter';
import {
  noteVariableLookup,
  readOption,
  readVariable,
  splitList,
  variableText,
} from '@hotmeter/sdk/internal';

/** For a variable whose own reader reports a bad value, which must not be reported twice. */
export function peekVariable<T>(name: string, rule: Rule<T>): T | undefined {
  return rule.parse(variableText(name), true);
}

/** The good items of a comma-separated variable. One bad item loses no other. */
export function readListVariable<T>(name: string, rule: Rule<T>): T[] {
  const text = readVariable(name);
  const items = splitList(text ?? '').flatMap((item) => readOption(name, item, rule) ?? []);
  if (text && items.length === 0) noteVariableLookup(name, false);
  return items;
}
