import { emitKeypressEvents, type Interface, type Key } from 'node:readline';
import { type Line, toText } from './view/line.js';
import type { Size } from './view/screen.js';

/** The alternate screen, with no cursor, and with no wrapping in case the terminal measures a character otherwise. */
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l';
const LEAVE = '\x1b[m\x1b[?7h\x1b[?25h\x1b[?1049l';
/** How long a lone Esc waits for the rest of a sequence. */
const ESCAPE_MILLIS = 50;

const { stdin, stdout } = process;

export function hasTerminal(): boolean {
  return stdin.isTTY && stdout.isTTY && process.env['TERM'] !== 'dumb';
}

/** The whole screen and the keyboard, between `open` and `close`. It is also closed if the process ends. */
export class Terminal {
  readonly #hasColors = !process.env['NO_COLOR'];
  readonly #onKey: (key: Key) => void;
  readonly #onResize: () => void;
  #shown: string[] = [];
  #isOpen = false;

  constructor(listeners: { onKey: (key: Key) => void; onResize: () => void; onHangUp: () => void }) {
    this.#onKey = listeners.onKey;
    this.#onResize = listeners.onResize;
    emitKeypressEvents(stdin, { escapeCodeTimeout: ESCAPE_MILLIS } as unknown as Interface);
    // SIGHUP does not reach a job that its shell has disowned.
    stdin.on('end', listeners.onHangUp).on('error', listeners.onHangUp);
  }

  get size(): Size {
    return { width: stdout.columns || 80, height: stdout.rows || 24 };
  }

  open(): void {
    if (this.#isOpen) return;
    this.#isOpen = true;
    process.on('exit', this.close);
    stdin.setRawMode(true).on('keypress', this.#keypress).resume();
    stdout.on('resize', this.#resize).write(ENTER);
    this.#shown = [];
  }

  readonly close = (): void => {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    process.off('exit', this.close);
    stdout.off('resize', this.#resize).write(LEAVE);
    stdin.setRawMode(false).off('keypress', this.#keypress).pause();
  };

  /** Writes only the lines that have changed. */
  draw(lines: readonly Line[]): void {
    if (!this.#isOpen) return;
    const texts = lines.map((line) => toText(line, this.#hasColors));
    const changes = texts.map((text, y) => (text === this.#shown[y] ? '' : `\x1b[${y + 1};1H\x1b[2K${text}`));
    this.#shown = texts;
    stdout.write(changes.join(''));
  }

  /** Makes the next `draw` write every line. */
  forget(): void {
    this.#shown = [];
  }

  readonly #keypress = (_: unknown, key: Key): void => this.#onKey(key);

  readonly #resize = (): void => {
    this.forget();
    this.#onResize();
  };
}
