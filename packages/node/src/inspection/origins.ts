// Where a setting came from. It is told by what the one line's own parsing looked up and accepted.
import { variableLookups } from '@hotmeter/sdk/internal';
import type { Value } from '../config/value.js';
import type { Origin, SettingReport } from './report.js';

export const DEFAULT: Origin = { kind: 'default' };

/** The first of the variables whose value was used. */
export function fromVariable(...names: readonly string[]): Origin | undefined {
  const name = names.find((it) => variableLookups().get(it)?.isUsed);
  return name === undefined ? undefined : { kind: 'variable', name };
}

/** The text of a variable, if it was used. */
export function usedText(name: string): string | undefined {
  const lookup = variableLookups().get(name);
  return lookup?.isUsed ? lookup.text : undefined;
}

export const atKey = (key: string, { line }: Value): Origin => ({ kind: 'file', line, key });

/** A scalar as the file has it, with `${NAME}` in place of what a variable holds. */
export const asWritten = ({ source, text }: Value) => source ?? text ?? '';

/** Answers for the variables, or for one part of the configuration file. */
export class Origins {
  /** The good values that were read, by path. Undefined without a file. */
  readonly #used: ReadonlyMap<string, Value> | undefined;
  readonly #prefix: string;
  /** The paths that a setting has been found for. */
  readonly #claimed = new Set<string>();

  constructor(used: ReadonlyMap<string, Value> | undefined, prefix = '') {
    this.#used = used;
    this.#prefix = prefix;
  }

  /** The values whose paths within this part match `key`. */
  find(key: RegExp): [path: string, value: Value][] {
    return [...(this.#used ?? [])].filter(
      ([path]) => path.startsWith(this.#prefix) && key.test(path.slice(this.#prefix.length)),
    );
  }

  /** The origin of a setting that the file has under `key`, and that is otherwise in one of `variables`. */
  of(key: RegExp, ...variables: readonly string[]): Origin {
    if (!this.#used) return fromVariable(...variables) ?? DEFAULT;
    const found = this.find(key);
    for (const [path] of found) this.#claimed.add(path);
    return found[0] ? atKey(...found[0]) : DEFAULT;
  }

  /** The scalars that no call of `of` has asked for, under their own keys. */
  rest(): SettingReport[] {
    return this.find(/./)
      .filter(([path, { text }]) => text && !this.#claimed.has(path))
      .map(([path, value]) => ({
        name: path.slice(this.#prefix.length).replace(/^(periodic|pull)\.(exporter\.[^.]+\.)?/, ''),
        value: asWritten(value),
        origin: atKey(path, value),
      }));
  }
}
