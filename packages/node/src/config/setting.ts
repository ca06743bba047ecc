import type { Rule } from '@hotmeter/sdk/exporter';
import { noteVariableLookup } from '@hotmeter/sdk/internal';
import { type Findings, pathTo } from './faults.js';
import type { Value } from './value.js';

/** Only for the values that Hotmeter reads: a variable in another signal's section is not one of its settings. */
function noteVariables(value: Value | undefined): void {
  for (const name of value?.variables ?? []) noteVariableLookup(name);
}

/** One place in the file, which may be empty. Reading it gives `undefined` if it is empty, or is bad and was reported. */
export class Setting {
  readonly value: Value;
  readonly path: string;
  readonly #findings: Findings;
  /** A key can be present with no value, as in `drop:`. */
  readonly isPresent: boolean;

  constructor(value: Value, path: string, findings: Findings, isPresent = true) {
    this.value = value;
    this.path = path;
    this.#findings = findings;
    this.isPresent = isPresent;
  }

  get isEmpty(): boolean {
    return this.value.content === null;
  }

  /** Reports what is right by the schema, and cannot be done. */
  note(message: string): undefined {
    this.#findings.add(`${this.path || 'the file'} ${message}`, this.value.line);
  }

  /** Reports a mistake. */
  fault(message: string): undefined {
    this.#findings.faults++;
    this.note(message);
  }

  /** The result of `read`, unless that reports a mistake. */
  faultless<T>(read: () => T): T | undefined {
    const before = this.#findings.faults;
    const result = read();
    return this.#findings.faults === before ? result : undefined;
  }

  required(): this {
    if (this.isEmpty)
      this.fault(this.value.unset ? `needs ${this.value.unset}, which is not set.` : 'is missing.');
    return this;
  }

  /** For a place where the default, or a value with a hole in it, would do harm. */
  complete(): boolean {
    const { unset, hasVariable, text } = this.value;
    if (unset) this.fault(`needs ${unset}, which is not set.`);
    else if (hasVariable && (this.isEmpty || !text)) this.fault('is empty once its variables are replaced.');
    else return true;
    return false;
  }

  /** Parses this setting, or `content` that was taken from it. */
  as<T>(rule: Rule<T>, content = this.value.content): T | undefined {
    if (this.isEmpty) return undefined;
    return this.#use(rule.parse(content, false)) ?? this.fault(`must be ${rule.expected}.`);
  }

  /** A scalar of any type, as it was spelled. */
  text(): string | undefined {
    if (this.isEmpty) return undefined;
    return this.#use(this.value.text) ?? this.fault('must be text.');
  }

  #use<T>(parsed: T | undefined): T | undefined {
    if (parsed !== undefined) this.#findings.onUse?.(this.path, this.value);
    return parsed;
  }

  list(): Setting[] | undefined {
    const { content } = this.value;
    if (this.isEmpty) return undefined;
    if (!Array.isArray(content)) return this.fault('must be a list.');
    this.#use(content);
    for (const item of content as Value[]) noteVariables(item);
    return content.map((item: Value, i) => new Setting(item, `${this.path}[${i}]`, this.#findings));
  }

  entries(): [string, Setting][] {
    const { content } = this.value;
    if (this.isEmpty) return [];
    if (!(content instanceof Map)) return this.fault('must be a mapping of keys to values.') ?? [];
    return [...(content as Map<string, Value>)].map(([key, value]) => {
      // In `{ name: a, value: b,c }`, the end of a secret is read as a key with no value.
      const mayBeSecret = value.content === null && this.path.includes('.headers') && key !== 'value';
      return [key, new Setting(value, pathTo(this.path, mayBeSecret ? '…' : key), this.#findings)];
    });
  }

  /** A setting for each of `keys`. Any other key is a mistake, unless `isAllowed`. */
  fields<const Key extends string>(
    keys: readonly Key[],
    isAllowed?: (key: string, setting: Setting) => boolean,
  ): Record<Key, Setting> {
    const found = new Map(this.entries());
    const known = keys.length > 0 ? `The keys here are ${keys.join(', ')}.` : 'There are none here.';
    for (const [key, setting] of found)
      if (!keys.includes(key as Key) && !isAllowed?.(key, setting))
        setting.fault(`is not a known key. ${known}`);
    for (const key of keys) noteVariables(found.get(key)?.value);
    const absent = (key: string) =>
      new Setting({ content: null, line: this.value.line }, pathTo(this.path, key), this.#findings, false);
    return Object.fromEntries(keys.map((key) => [key, found.get(key) ?? absent(key)])) as Record<
      Key,
      Setting
    >;
  }

  /** Reads a mapping whose one key chooses among `readers`. */
  choice<T>(readers: Readonly<Record<string, (setting: Setting) => T>>): T | undefined {
    const names = Object.keys(readers);
    const fields = this.faultless(() => Object.entries(this.fields(names)));
    if (!fields) return undefined;
    const [chosen, ...others] = fields.filter(([, setting]) => setting.isPresent);
    if (!chosen || others.length > 0) return this.fault(`must have exactly one of ${names.join(', ')}.`);
    this.#findings.onUse?.(chosen[1].path, chosen[1].value);
    return readers[chosen[0]]!(chosen[1]);
  }
}
