import { age, plural } from '../../layout/numbers.js';
import { shorten } from '../../layout/width.js';
import { printable } from '../../text.js';
import type { Overview } from '../figures/overview.js';
import type { Span } from '../history/history.js';
import { type Line, piece } from './line.js';

export function titleLine(overview: Overview | undefined, url: string): Line {
  const { name, processes = 1, uptime } = overview?.service ?? {};
  const facts = [
    processes > 1 && plural(processes, 'process', 'processes'),
    uptime !== undefined && `up ${age(uptime)}`,
    url,
  ];
  return [
    piece(shorten(printable(name ?? 'hotmeter top'), 40), 'bold'),
    piece(`  ${facts.filter(Boolean).join(' · ')}`, 'dim'),
  ];
}

/** The time that the figures really cover, which is shorter at first than the one that was asked for. */
export function spanText({ from, to }: Span): string {
  return from === to ? 'first scrape' : `last ${Math.max(1, Math.round(to.time - from.time))}s`;
}
