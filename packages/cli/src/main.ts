#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { type Arguments, parseArguments, usageFailure } from './arguments.js';
import { Failure } from './failure.js';
import { printable } from './text.js';

const HELP = `Usage: hotmeter COMMAND [OPTIONS]

Commands:

Options:
  --json          Print the result as data.
  -h, --help      Print this text.
  -v, --version   Print the version.`;

/** Returns the exit code. Each command's code is loaded only when it runs. */
async function run({ name, flags }: Arguments): Promise<number> {
  if (flags.has('version')) return print(version());
  if (flags.has('help') || name === undefined || name === 'help') return print(HELP);
  switch (name) {
    default:
      throw usageFailure('There is no such command.');
  }
}

function print(text: string): number {
  console.log(text);
  return 0;
}

function version(): string {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

try {
  process.exitCode = await run(parseArguments(process.argv.slice(2)));
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  console.error(`hotmeter: ${printable(error.message)}`);
  process.exitCode = 1;
}
