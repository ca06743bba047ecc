import type { Readable } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import { printable } from '../../text.js';

const MAX_LINES = 5000;
/** A longer line is broken. */
const MAX_LINE_LENGTH = 4000;
const LINES = new RegExp(`[^\n]{1,${MAX_LINE_LENGTH}}\n?|\n`, 'gu');

type Destination = 'stdout' | 'stderr';

interface OutputLine {
  text: string;
  readonly destination: Destination;
}

/** The last lines that a command has written, numbered from its first. */
export class Output {
  onChange = (): void => {};
  readonly #lines: OutputLine[] = [];
  #dropped = 0;
  #isReleased = false;
  /** The last line of each stream, while it has no end. It is shown all the same, since it may be a prompt. */
  readonly #unfinished = new Map<Destination, OutputLine>();

  get start(): number {
    return this.#dropped;
  }

  get end(): number {
    return this.#dropped + this.#lines.length;
  }

  follow(stream: Readable, destination: Destination): void {
    stream.setEncoding('utf8').on('data', (text: string) => this.write(text, destination));
  }

  write(text: string, destination: Destination): void {
    if (this.#isReleased) return void process[destination].write(text);
    for (const [part] of text.matchAll(LINES)) {
      let line = this.#unfinished.get(destination);
      if (line) line.text += part;
      else this.#lines.push((line = { text: part, destination }));
      if (part.endsWith('\n') || line.text.length >= MAX_LINE_LENGTH) this.#unfinished.delete(destination);
      else this.#unfinished.set(destination, line);
    }
    const excess = this.#lines.length - MAX_LINES;
    if (excess > 0) this.#dropped += this.#lines.splice(0, excess).length;
    this.onChange();
  }

  /** Up to `count` lines before the line numbered `end`, without their colours or any other control code. */
  before(end: number, count: number): string[] {
    const last = Math.max(1, end - this.#dropped);
    return this.#lines.slice(Math.max(0, last - count), last).map(({ text }) => {
      // A progress bar draws over itself after each carriage return.
      const visible = stripVTControlCharacters(text).trimEnd().split('\r').at(-1)!;
      return printable(visible.replaceAll('\t', '    '));
    });
  }

  /** Prints what was kept, as the command wrote it. Further output passes straight through. */
  release(): void {
    if (this.#isReleased) return;
    this.#isReleased = true;
    if (this.#dropped > 0) console.error(`hotmeter: These are the last ${MAX_LINES} lines of ${this.end}.`);
    for (const { text, destination } of this.#lines) process[destination].write(text);
  }
}
