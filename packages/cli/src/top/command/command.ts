import { type ChildProcess, spawn, type StdioOptions } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failure } from '../../failure.js';
import { isGroupRunning, signalGroup } from './group.js';

/** How long a command may take to end, before it is killed. */
const GRACE_SECONDS = 5;

/** Ends the process group `$1` once its input closes, which it does even if `top` gets SIGKILL. */
const WATCHDOG = `read _; kill -TERM -$1 && kill -CONT -$1 && sleep ${GRACE_SECONDS} && kill -KILL -$1`;

/** The exit code by which a shell reports an end by `signal`. */
export const exitCodeOf = (signal: NodeJS.Signals): number => 128 + constants.signals[signal];

/** A command in a process group of its own, so that a signal reaches all that it has started. */
export class Command {
  readonly child: ChildProcess;
  readonly exitCode: Promise<number>;
  readonly #closed: Promise<unknown>;
  readonly #watchdog: ChildProcess;

  static async start(
    words: readonly string[],
    env: NodeJS.ProcessEnv,
    stdio: StdioOptions,
  ): Promise<Command> {
    if (process.platform === 'win32')
      throw new Failure(
        'On Windows, top cannot start a command. Start it with the one line, and give top its URL.',
      );
    const [program = '', ...args] = words;
    try {
      const child = spawn(program, args, { env, stdio, detached: true });
      await once(child, 'spawn');
      return new Command(child);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      const cause =
        code === 'ENOENT' ? 'there is no such program' : code === 'EACCES' ? 'it is not executable' : code;
      // A first word such as `DATABASE_URL=…` is meant for a shell, and may hold a password.
      if (/[=@]/.test(program))
        throw new Failure(`The command could not be started: ${cause}. Set variables before hotmeter.`);
      throw new Failure(`${program} could not be started: ${cause}.`);
    }
  }

  private constructor(child: ChildProcess) {
    this.child = child;
    this.exitCode = new Promise((resolve) =>
      child.on('exit', (code, signal) => resolve(code ?? exitCodeOf(signal!))),
    );
    this.#closed = new Promise((resolve) => child.on('close', resolve));
    this.#watchdog = spawn('/bin/sh', ['-c', WATCHDOG, 'hotmeter-watchdog', String(child.pid)], {
      stdio: ['pipe', 'ignore', 'ignore'],
      detached: true,
    });
    // Without a shell, only the guard against SIGKILL is lost.
    this.#watchdog.on('error', () => {});
  }

  signal(signal: NodeJS.Signals): void {
    signalGroup(this.child.pid!, signal);
  }

  /** Ends the command, or what is left of it, and returns its exit code. */
  async stop(signal: NodeJS.Signals): Promise<number> {
    this.signal(signal);
    const deadline = performance.now() + GRACE_SECONDS * 1000;
    while (isGroupRunning(this.child.pid!) && performance.now() < deadline) await sleep(50);
    this.signal('SIGKILL');
    const code = await this.exitCode;
    this.#watchdog.kill('SIGKILL');
    // A daemon that has left the group may hold the pipes for ever.
    await Promise.race([this.#closed, sleep(500, undefined, { ref: false })]);
    for (const stream of this.child.stdio) stream?.destroy();
    return code;
  }
}
