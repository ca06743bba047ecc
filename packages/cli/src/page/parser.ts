import { Failure } from '../failure.js';
import { parseDeclaration, parseSample } from './syntax.js';

const MAX_SERIES = 500_000;
const MAX_LINE_LENGTH = 2 ** 20;

export interface Page {
  /** Each sample's value, by its name and labels as the page wrote them. */
  readonly samples: ReadonlyMap<string, number>;
  /** What the `# TYPE` and `# HELP` lines say, by the name in them. */
  readonly types: ReadonlyMap<string, string>;
  readonly help: ReadonlyMap<string, string>;
}

/** Parses a page piece by piece as it arrives, so that a large page never blocks the keys. */
export class PageParser {
  readonly #samples = new Map<string, number>();
  readonly #types = new Map<string, string>();
  readonly #help = new Map<string, string>();
  readonly #subject: string;
  #unfinishedLine = '';
  #lineNumber = 0;

  /** `subject` names the page in the message of a `Failure`. */
  constructor(subject: string) {
    this.#subject = subject;
  }

  write(text: string): void {
    const lines = text.split('\n');
    lines[0] = this.#unfinishedLine + lines[0];
    if (lines.some((line) => line.length > MAX_LINE_LENGTH))
      throw this.#failure('is not a metrics page: it has a line of over a million characters.');
    this.#unfinishedLine = lines.pop()!;
    for (const line of lines) this.#read(line.trim());
  }

  end(): Page {
    this.write('\n');
    return { samples: this.#samples, types: this.#types, help: this.#help };
  }

  #read(line: string): void {
    this.#lineNumber++;
    if (line.startsWith('#')) {
      const declared = parseDeclaration(line);
      if (declared)
        (declared.keyword === 'TYPE' ? this.#types : this.#help).set(declared.name, declared.text);
    } else if (line !== '') {
      const sample = parseSample(line);
      if (!sample) throw this.#failure(`is not a metrics page: ${this.#describeBad(line)}.`);
      this.#samples.set(sample.key, sample.value);
    }
    if (Math.max(this.#samples.size, this.#types.size, this.#help.size) > MAX_SERIES)
      throw this.#failure(`is too large: it has more than ${MAX_SERIES.toLocaleString('en-US')} series.`);
  }

  #describeBad(line: string): string {
    if (this.#samples.size === 0 && line.startsWith('<')) return 'it looks like HTML';
    if (this.#samples.size === 0 && /^(\[|\{$|\{\s*"[^"]*"\s*:)/.test(line)) return 'it looks like JSON';
    return `line ${this.#lineNumber} is not in Prometheus's text format`;
  }

  #failure(predicate: string): Failure {
    return new Failure(`${this.#subject} ${predicate}`);
  }
}
