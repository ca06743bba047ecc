import type { Value } from './value.js';

/** Why a file cannot be used at all. The message never quotes a value, since any of them may be a secret. */
export class Refusal extends Error {
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

/** The path of a key, as in `resource.attributes`. What does not look like a key may be a stray secret. */
export function pathTo(parent: string, key: string): string {
  const [start] = /^[\w./-]{0,48}/.exec(key)!;
  const shown = start === key ? key : `${start}…`;
  return parent ? `${parent}.${shown}` : shown;
}

/** Is told of each good scalar that is read, and of each list and each choice, by its path. */
export type OnUse = (path: string, value: Value) => void;

const MAX_MESSAGES = 20;

/** What is wrong with parts of a file. Each message has the file's name and the line. */
export class Findings {
  readonly messages = new Set<string>();
  /** How many messages came after the limit. They are not kept, since aliases can multiply them. */
  omitted = 0;
  /** Mistakes, as against settings that are right and that Hotmeter lacks. */
  faults = 0;
  readonly onUse: OnUse | undefined;
  readonly #file: string;

  constructor(file: string, onUse?: OnUse) {
    this.onUse = onUse;
    this.#file = file;
  }

  add(message: string, line: number | undefined): void {
    if (this.messages.size >= MAX_MESSAGES) this.omitted++;
    else this.messages.add(`${this.#file}${line ? `, line ${line}` : ''}: ${message}`);
  }
}
