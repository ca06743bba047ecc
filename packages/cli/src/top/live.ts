import type { Key } from 'node:readline';
import { Failure } from '../failure.js';
import { now } from '../page/scrape.js';
import type { Command } from './command/command.js';
import type { Output } from './command/output.js';
import { Terminal } from './terminal.js';
import { press } from './view/keys.js';
import { screenLines } from './view/screen.js';
import { State } from './view/state.js';
import type { Watcher } from './watcher.js';

/** Output may come much faster than it is worth drawing. */
const OUTPUT_MILLIS = 100;

export interface Started {
  readonly command: Command;
  readonly output: Output;
}

/** The view that fills the terminal. */
export class LiveView {
  readonly #watcher: Watcher;
  readonly #command: Command | undefined;
  readonly #onQuit: (signal?: NodeJS.Signals) => void;
  readonly #state: State;
  readonly #terminal = new Terminal({
    onKey: (key) => this.#press(key),
    onResize: () => this.#draw(),
    onHangUp: () => this.#onQuit('SIGHUP'),
  });
  #clock: NodeJS.Timeout | undefined;
  #pendingDraw: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(watcher: Watcher, started: Started | undefined, onQuit: (signal?: NodeJS.Signals) => void) {
    this.#watcher = watcher;
    this.#command = started?.command;
    this.#onQuit = onQuit;
    this.#state = new State(watcher.address.shown, started?.output);
    if (started) started.output.onChange = () => this.#drawSoon(OUTPUT_MILLIS);
  }

  /** Runs until the watcher is cancelled. An address that has never given a page is a `Failure`. */
  async run(): Promise<void> {
    if (!this.#command) this.#state.show(await this.#watcher.next());
    if (this.#isClosed) return;
    this.#terminal.open();
    process.on('SIGTSTP', this.#suspendAlone);
    this.#clock = setInterval(() => this.#draw(), 1000);
    this.#draw();
    if (this.#command) this.#state.show(await this.#watcher.first(Infinity));
    for (;;) {
      this.#draw();
      try {
        this.#state.show(await this.#watcher.next());
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        this.#state.failure = error.message;
      }
    }
  }

  close(): void {
    this.#isClosed = true;
    clearInterval(this.#clock);
    clearTimeout(this.#pendingDraw);
    process.off('SIGTSTP', this.#suspendAlone);
    this.#terminal.close();
  }

  #press(key: Key): void {
    // In raw mode, the terminal makes no signals of these keys.
    if (key.ctrl && key.name === 'c') return this.#onQuit('SIGINT');
    if (key.ctrl && key.name === 'z') return this.#suspend(0);
    if (key.ctrl && key.name === 'l') this.#terminal.forget();
    else if (press(this.#state, key, Math.max(1, this.#terminal.size.height - 3)) === 'quit')
      return this.#onQuit();
    this.#drawSoon(0);
  }

  readonly #suspendAlone = (): void => this.#suspend(process.pid);

  /** With 0 for `pid`, the whole job stops, as by Ctrl-Z. A shell waits for npx or npm, and not for this process. */
  #suspend(pid: number): void {
    this.#terminal.close();
    this.#command?.signal('SIGSTOP');
    process.off('SIGTSTP', this.#suspendAlone);
    process.kill(pid, 'SIGTSTP');
    // The call above returns when the job continues.
    process.on('SIGTSTP', this.#suspendAlone);
    this.#command?.signal('SIGCONT');
    this.#terminal.open();
    // Only the job in the foreground is told of a resize.
    process.kill(process.pid, 'SIGWINCH');
    this.#draw();
  }

  #drawSoon(millis: number): void {
    if (!this.#isClosed) this.#pendingDraw ??= setTimeout(() => this.#draw(), millis);
  }

  #draw(): void {
    clearTimeout(this.#pendingDraw);
    this.#pendingDraw = undefined;
    if (!this.#isClosed) this.#terminal.draw(screenLines(this.#state, this.#terminal.size, now()));
  }
}
