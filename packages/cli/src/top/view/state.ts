import type { Output } from '../command/output.js';
import type { Overview } from '../figures/overview.js';
import type { Span } from '../history/history.js';
import { Browser } from './browser.js';

/** All that the live view is drawn from. */
export class State {
  readonly url: string;
  /** Of the command that `top` has started, if it has. */
  readonly output: Output | undefined;
  readonly browser = new Browser();
  overview: Overview | undefined;
  /** Why the last scrape failed, if it did. */
  failure: string | undefined;
  windowSeconds = 10;
  pane: 'metrics' | 'output' | 'keys' = 'metrics';
  isTypingFilter = false;
  /** The number of the last line of output that is shown. Without one, the view follows the output. */
  outputEnd: number | undefined;

  constructor(url: string, output: Output | undefined) {
    this.url = url;
    this.output = output;
  }

  get span(): Span | undefined {
    return this.overview?.history.last(this.windowSeconds);
  }

  /** Until there is a page, a command's output is all that there is to see. */
  get visiblePane(): State['pane'] {
    return this.pane === 'metrics' && !this.overview ? 'output' : this.pane;
  }

  show(overview: Overview): void {
    this.overview = overview;
    this.failure = undefined;
    this.browser.show(overview, this.span!);
  }

  setWindow(seconds: number): void {
    this.windowSeconds = seconds;
    if (this.overview) this.browser.show(this.overview, this.span!);
  }
}
