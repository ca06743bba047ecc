// The lines of the levels `info` and `debug`. They are no diagnostics: a handler knows only `warn` and `error`.
import { attempt } from '@hotmeter/api/internal';
import { rules } from '@hotmeter/sdk/internal';
import { peekVariable } from '../variables.js';

type Level = 'info' | 'debug';

/** `trace` is the file's word, and `verbose` and `all` are the variable's. */
const talkative = rules.oneOf('info', 'debug', 'trace', 'verbose', 'all');

/** The same characters that the API keeps out of a printed diagnostic. */
const CONTROLS = /[\p{Cc}\p{Cf}]/gu;

export class Log {
  readonly #fileLevel: string | undefined;

  /** A configuration file's level takes the place of `OTEL_LOG_LEVEL`, which is otherwise read anew each time. */
  constructor(fileLevel: string | undefined) {
    this.#fileLevel = fileLevel;
  }

  isOn(level: Level): boolean {
    const chosen =
      this.#fileLevel === undefined
        ? peekVariable('OTEL_LOG_LEVEL', talkative)
        : talkative.parse(this.#fileLevel, true);
    return chosen !== undefined && (level === 'info' || chosen !== 'info');
  }

  /** To stderr, as diagnostics go, since stdout may be the application's data. */
  write(level: Level, message: string): void {
    if (!this.isOn(level)) return;
    attempt(() => console.warn(`[hotmeter] ${level}: ${message.replace(CONTROLS, encodeURI)}`));
  }
}
