import { parseArgs } from 'node:util';
import { Failure } from './failure.js';

const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  json: { type: 'boolean' },
  once: { type: 'boolean' },
} as const;

type Flag = keyof typeof OPTIONS;

export interface Arguments {
  /** The first word, such as `top`. */
  readonly name: string | undefined;
  /** The other words before `--`. */
  readonly operands: readonly string[];
  /** The words after `--`, if there is one. */
  readonly command: readonly string[] | undefined;
  readonly flags: ReadonlySet<Flag>;
}

export function parseArguments(words: readonly string[]): Arguments {
  const end = words.indexOf('--');
  const args = end === -1 ? [...words] : words.slice(0, end);
  const { tokens, positionals } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  const flags = new Set<Flag>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!isFlag(token.name)) throw usageFailure(`There is no option ${token.rawName}.`);
    if (token.value !== undefined) throw usageFailure(`${token.rawName} takes no value.`);
    flags.add(token.name);
  }
  const [name, ...operands] = positionals;
  return { name, operands, command: end === -1 ? undefined : words.slice(end + 1), flags };
}

/** Refuses words that the command has no use for. No message repeats them, since one may hold a password. */
export function checkOperands(
  { name, operands, command }: Arguments,
  { takesUrl = false, takesCommand = false } = {},
): void {
  if (command && !takesCommand) throw usageFailure(`${name} runs no command.`);
  if (command?.length === 0) throw usageFailure('A command must follow --.');
  if (command && operands.length > 0) throw usageFailure(`${name} takes a URL or a command, but not both.`);
  if (operands.length > (takesUrl ? 1 : 0)) {
    const advice = takesCommand ? ` To run a command, put -- before it.` : '';
    throw usageFailure(`${name} takes ${takesUrl ? 'one' : 'no'} URL.${advice}`);
  }
}

export function usageFailure(message: string): Failure {
  return new Failure(`${message} See hotmeter --help.`);
}

function isFlag(name: string): name is Flag {
  return Object.hasOwn(OPTIONS, name);
}
