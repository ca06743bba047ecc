import type { Rule } from '@hotmeter/sdk/exporter';
import { readOption, readVariable, splitList } from '@hotmeter/sdk/internal';

/** For a variable whose own reader reports a bad value, which must not be reported twice. */
export function peekVariable<T>(name: string, rule: Rule<T>): T | undefined {
  return rule.parse(readVariable(name) ?? '', true);
}

/** The good items of a comma-separated variable. One bad item loses no other. */
export function readListVariable<T>(name: string, rule: Rule<T>): T[] {
  return splitList(readVariable(name) ?? '').flatMap((item) => readOption(name, item, rule) ?? []);
}
