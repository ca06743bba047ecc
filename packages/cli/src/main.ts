#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { type Arguments, checkOperands, parseArguments, usageFailure } from './arguments.js';
import { Failure } from './failure.js';
import { printable } from './text.js';

const HELP = `Usage: hotmeter COMMAND [OPTIONS]

Commands:
  top [URL]       A live view of a Prometheus page: routes, runtime and metrics.
  top -- COMMAND  The same for a command, such as npm start, which it runs.
  series [URL]    The metrics with the most series, and their labels.
  check           The settings of the one line here, and a test of each receiver.

The default URL is http://localhost:9464/metrics. A port or host:port will do.

Options:
  --once          Make top print one frame and end.
  --json          Print the result as data.
  -h, --help      Print this text.
  -v, --version   Print the version.`;

/** Returns the exit code. Each command's code is loaded only when it runs. */
async function run(args: Arguments): Promise<number> {
  const { name, operands, command, flags } = args;
  if (flags.has('version')) return print(version());
  if (flags.has('help') || name === undefined || name === 'help') return print(HELP);
  const json = flags.has('json');
  switch (name) {
    case 'top': {
      checkOperands(args, { takesUrl: true, takesCommand: true });
      const { top } = await import('./top/index.js');
      return top({ url: operands[0], command, once: flags.has('once'), json });
    }
    case 'series':
      checkOperands(args, { takesUrl: true });
      return (await import('./series/index.js')).series({ url: operands[0], json });
    case 'check':
      checkOperands(args, {});
      return (await import('./check/index.js')).check({ json });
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

// A reader such as `head` may go before all is written, and a terminal may hang up.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE' && error.code !== 'EIO') throw error;
  });
}

try {
  process.exitCode = await run(parseArguments(process.argv.slice(2)));
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  console.error(`hotmeter: ${printable(error.message)}`);
  process.exitCode = 1;
}
