import type { StdioOptions } from 'node:child_process';
import { parseAddress } from '../page/address.js';
import { Command, exitCodeOf } from './command/command.js';
import { type Environment, environmentWithOneLine } from './command/environment.js';
import { Output } from './command/output.js';
import { LiveView, type Started } from './live.js';
import { printOnce } from './once.js';
import { hasTerminal } from './terminal.js';
import { Watcher } from './watcher.js';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
/** Another Ctrl-C kills a command that is slow to end. One that comes this soon is the first, as npm passes it on. */
const ECHO_MILLIS = 300;

export interface TopOptions {
  readonly url: string | undefined;
  readonly command: readonly string[] | undefined;
  readonly once: boolean;
  readonly json: boolean;
}

/** What ends `top`: its own work or the key `q`, a signal, the command's end, or an error. */
type Ending = 'done' | NodeJS.Signals | 'command' | { readonly error: unknown };

/** `hotmeter top`. Returns the exit code. */
export async function top(options: TopOptions): Promise<number> {
  const isLive = !options.once && !options.json && hasTerminal();
  const environment = options.command && (await environmentWithOneLine());
  const address = parseAddress(environment?.url ?? options.url);
  const started = environment && (await start(options.command, environment, isLive, options.json));
  const cancel = new AbortController();
  const watcher = new Watcher(address, cancel.signal);

  let view: LiveView | undefined;
  const ending = await new Promise<Ending>((end) => {
    for (const signal of ENDING_SIGNALS) process.on(signal, () => end(signal));
    void started?.command.exitCode.then(() => end('command'));
    if (isLive) view = new LiveView(watcher, started, (signal) => end(signal ?? 'done'));
    const work = view?.run() ?? printOnce(watcher, { json: options.json, isStarting: started !== undefined });
    work.then(
      () => end('done'),
      (error: unknown) => end({ error }),
    );
  });
  cancel.abort();
  view?.close();
  started?.output.release();

  const code = started ? await stop(started.command, ending) : undefined;
  if (typeof ending === 'object') throw ending.error;
  if (ending === 'SIGHUP') hangUp();
  return code ?? (isSignal(ending) ? exitCodeOf(ending) : 0);
}

async function start(
  words: readonly string[],
  environment: Environment,
  isLive: boolean,
  isJson: boolean,
): Promise<Started> {
  // The live view has the keyboard. The command's input stays open even so, since some tools end when it closes.
  const stdio: StdioOptions = isLive ? 'pipe' : ['inherit', isJson ? process.stderr : 'inherit', 'inherit'];
  const command = await Command.start(words, environment.variables, stdio);
  const output = new Output();
  if (isLive) {
    output.follow(command.child.stdout!, 'stdout');
    output.follow(command.child.stderr!, 'stderr');
  } else {
    output.release();
  }
  for (const name of environment.withheld)
    output.write(
      `hotmeter: ${name} is not passed on, since the command must serve its metrics to top.\n`,
      'stderr',
    );
  return { command, output };
}

async function stop(command: Command, ending: Ending): Promise<number> {
  const killableFrom = performance.now() + ECHO_MILLIS;
  process.on('SIGINT', () => performance.now() > killableFrom && command.signal('SIGKILL'));
  const code = await command.stop(isSignal(ending) ? ending : 'SIGTERM');
  // A command that ends by the signal with which `top` asked it to has not failed.
  return ending === 'done' && code === exitCodeOf('SIGTERM') ? 0 : code;
}

/** Ends by the signal. At an ordinary exit, Node aborts if it cannot reset a terminal that has gone. */
function hangUp(): void {
  process.removeAllListeners('SIGHUP').kill(process.pid, 'SIGHUP');
}

function isSignal(ending: Ending): ending is NodeJS.Signals {
  return typeof ending === 'string' && ending.startsWith('SIG');
}
