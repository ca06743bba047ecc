import { attempt } from '@hotmeter/api/internal';
import { type HttpOptions, instrumentHttp, instrumentRuntime } from '@hotmeter/instrumentation';
import { readOption, rules } from '@hotmeter/sdk/internal';
import { readListVariable } from './variables.js';

/** A side with no list has the variable's methods, or the standard ones. */
export interface KnownMethods {
  readonly server: readonly string[] | undefined;
  readonly client: readonly string[] | undefined;
}

/** The key of an internal option of `instrumentHttp`. */
const KNOWN_METHODS = Symbol.for('hotmeter.known-methods');

/** Turns on the built-in metrics that are named. Returns how to stop them. */
export function startInstrumentations(names: unknown, knownMethods: KnownMethods | undefined): () => void {
  // Each loads the modules of Node that it needs only when it is called.
  const instrumentations = {
    http: () => instrumentHttp({ [KNOWN_METHODS]: knownMethods } as HttpOptions),
    runtime: instrumentRuntime,
  };
  const listed = attempt(() => [...(readOption('instrumentations', names, rules.array) ?? [])]) ?? [];
  const stops = listed
    .flatMap((name) => readOption('An item of instrumentations', name, rules.oneOf('http', 'runtime')) ?? [])
    .map((name) => instrumentations[name]());
  return () => {
    for (const stop of stops) stop();
  };
}

/** What `register` turns on: all, unless the variable has a name that is known. */
export function instrumentationsFromEnvironment(): ('http' | 'runtime')[] {
  const listed = readListVariable('HOTMETER_INSTRUMENTATIONS', rules.oneOf('http', 'runtime', 'none'));
  return listed.length > 0 ? listed.filter((name) => name !== 'none') : ['http', 'runtime'];
}
