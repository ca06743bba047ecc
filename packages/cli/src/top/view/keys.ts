import type { Key } from 'node:readline';
import { printable } from '../../text.js';
import { HISTORY_SECONDS } from '../history/history.js';
import { ORDERS } from './list.js';
import type { State } from './state.js';

export const KEYS: readonly (readonly [keys: string, meaning: string])[] = [
  ['↑ ↓, k j', 'Move. PgUp, PgDn, Home and End go further.'],
  ['Enter, → ←', "Open or close a route's statuses, or a metric's series."],
  ['/', 'Filter by words in names and labels. Esc clears the filter.'],
  ['s, r', 'Sort by rate, errors, p95 or name. Reverse the order.'],
  ['w', 'Take the figures over the last 10 seconds, or the last minute.'],
  ['a', "Also list all the runtime's metrics."],
  ['o', 'Show the output of the command that top has started.'],
  ['Ctrl-Z', 'Suspend.'],
  ['q, Ctrl-C', 'Quit, and end the command.'],
];

/** Applies a key to the view. `pageHeight` is how far PgUp and PgDn go. */
export function press(state: State, key: Key, pageHeight: number): 'quit' | undefined {
  const name =
    key.sequence?.length === 1 && key.sequence > ' ' && key.sequence !== '\x7f' ? key.sequence : key.name;
  if (state.isTypingFilter && typeFilter(state, key)) return undefined;
  if (name === 'q') return 'quit';
  const distance = distanceOf(name, pageHeight);

  if (state.pane === 'keys') state.pane = 'metrics';
  else if (name === '?' || name === 'h') state.pane = 'keys';
  else if (state.visiblePane === 'output') pressInOutput(state, name, distance, pageHeight);
  else if (distance) state.browser.move(distance);
  else pressInMetrics(state, name);
  return undefined;
}

function distanceOf(name: string | undefined, page: number): number | undefined {
  const down = { down: 1, j: 1, pagedown: page, space: page, end: Infinity, G: Infinity };
  const up = { up: -1, k: -1, pageup: -page, home: -Infinity, g: -Infinity };
  return new Map(Object.entries({ ...down, ...up })).get(name ?? '');
}

function pressInMetrics(state: State, name: string | undefined): void {
  const { browser } = state;
  const { order, isReversed, showsBuiltIn } = browser.choices;
  switch (name) {
    case 'return':
    case 'enter':
      return browser.setOpen();
    case 'right':
    case 'left':
      return browser.setOpen(name === 'right');
    case 's':
      return browser.choose({ order: ORDERS[(ORDERS.indexOf(order) + 1) % ORDERS.length]! });
    case 'r':
      return browser.choose({ isReversed: !isReversed });
    case 'a':
      return browser.choose({ showsBuiltIn: !showsBuiltIn });
    case 'escape':
      return browser.choose({ filter: '' });
    case 'w':
      return state.setWindow(state.windowSeconds === HISTORY_SECONDS ? 10 : HISTORY_SECONDS);
    case '/':
      state.isTypingFilter = true;
      return;
    case 'o':
      if (state.output) state.pane = 'output';
      return;
    default:
  }
}

function pressInOutput(
  state: State,
  name: string | undefined,
  distance: number | undefined,
  page: number,
): void {
  if (name === 'o' || name === 'escape') {
    state.pane = 'metrics';
    state.outputEnd = undefined;
  } else if (distance && state.output) {
    const { start, end } = state.output;
    const wanted = Math.max((state.outputEnd ?? end) + distance, start + 1);
    // A page of short lines is as far up as there is anything to see. Wrapped lines are reached line by line.
    const target = Math.abs(distance) > 1 ? Math.max(wanted, start + page) : wanted;
    state.outputEnd = target >= end ? undefined : target;
  }
}

/** Returns whether the key was one for the filter. The arrows still move. */
function typeFilter(state: State, { name, sequence = '', ctrl }: Key): boolean {
  const { browser } = state;
  const { filter } = browser.choices;
  if (name === 'return' || name === 'enter' || name === 'escape') state.isTypingFilter = false;
  if (name === 'escape' || (ctrl && name === 'u')) browser.choose({ filter: '' });
  else if (name === 'backspace') browser.choose({ filter: filter.replace(/.$/u, '') });
  else if (printable(sequence) === sequence) browser.choose({ filter: filter + sequence });
  else return !state.isTypingFilter;
  return true;
}
