import { noteVariableLookup, readOption, readVariable, rules, splitList } from '@hotmeter/sdk/internal';

const DEFAULT_SIGNALS = ['SIGTERM', 'SIGINT', 'SIGHUP'] as const;
/** These end a process by default, and can be listened for. nodemon restarts by SIGUSR2. */
export const EXIT_SIGNALS = [...DEFAULT_SIGNALS, 'SIGQUIT', 'SIGUSR2', 'SIGBREAK'] as const;
export type ExitSignal = (typeof EXIT_SIGNALS)[number];

const VARIABLE = 'HOTMETER_EXIT_SIGNALS';
const NAMES = [...EXIT_SIGNALS, 'none'] as const;

const signalName: rules.Rule<(typeof NAMES)[number]> = {
  expected: `one of ${NAMES.join(', ')}`,
  parse: (value) => NAMES.find((name) => name.toUpperCase() === (value as string).toUpperCase?.()),
};

/** A name that is not known is reported. A list of only such names counts as unset. */
function readNames(owner: string, items: readonly unknown[]): ExitSignal[] | undefined {
  const names = items.flatMap((item) => readOption(owner, item ?? '', signalName) ?? []);
  if (names.length === 0 && items.length > 0) return undefined;
  return [...new Set(names)].filter((name) => name !== 'none');
}

/** The signals that the option `exitSignals` names, or `undefined` if it is unset. */
export function readExitSignals(option: unknown): ExitSignal[] | undefined {
  const items =
    typeof option === 'string' ? splitList(option) : readOption('exitSignals', option, rules.array);
  return items && readNames('An item of exitSignals', items);
}

export function exitSignalsFromEnvironment(): readonly ExitSignal[] {
  const text = readVariable(VARIABLE);
  const names = text ? readNames(VARIABLE, splitList(text)) : undefined;
  noteVariableLookup(VARIABLE, names !== undefined);
  return names ?? DEFAULT_SIGNALS;
}
