// The figures of the whole service, above the tables.
import { percent, quantity, whole } from '../../layout/numbers.js';
import { padEnd } from '../../layout/width.js';
import type { Overview } from '../figures/overview.js';
import type { Reading } from '../figures/vitals.js';
import type { Span } from '../history/history.js';
import { quantileText, rateText, UNKNOWN } from './columns.js';
import { graph } from './graph.js';
import { fit, type Line, piece, type Style } from './line.js';

const LABEL_WIDTH = 11;
const FIGURE_WIDTH = 18;
const GAP = 2;
const MIN_GRAPH_WIDTH = 8;

interface Entry {
  readonly label: string;
  readonly read: Reading;
  readonly text: (value: number) => string;
  readonly note?: string | undefined;
  readonly color: Style;
  /** The graph's peak is at least this, so that a small figure looks small. */
  readonly minPeak?: number | undefined;
  /** Above this, the figure is red. */
  readonly alarm?: number | undefined;
}

const bytes = (value: number) => quantity(value, 'bytes');

function entriesOf({ vitals, requests }: Overview, span: Span): Entry[] {
  const loops = vitals.loops?.(span) ?? 1;
  const heapLimit = vitals.heapLimit?.(span);
  const entries: Entry[] = [
    { label: 'Requests', read: vitals.requestRate, text: rateText, color: 'cyan' },
    { label: 'Errors', read: vitals.errorShare, text: percent, color: 'red', minPeak: 0.1, alarm: 0 },
    {
      label: 'Latency',
      read: vitals.p95Bound,
      text: () => quantileText(vitals.p95!(span), requests!.unit),
      note: 'p95',
      color: 'cyan',
    },
    { label: 'In flight', read: vitals.inFlight, text: whole, color: 'cyan' },
    { label: 'CPU', read: vitals.cpu, text: percent, note: 'of a core', color: 'green', minPeak: 1 },
    {
      label: 'Event loop',
      read: vitals.loopUtilization,
      text: percent,
      note: loops > 1 ? `max of ${loops}` : 'busy',
      color: 'green',
      minPeak: 1,
      alarm: 0.9,
    },
    {
      label: 'Loop delay',
      read: vitals.loopDelay,
      text: (value) => quantity(value, 'seconds'),
      note: 'p99',
      color: 'green',
      minPeak: 0.1,
      alarm: 0.1,
    },
    {
      label: 'Heap',
      read: vitals.heapUsed,
      text: bytes,
      note: heapLimit === undefined ? undefined : `/ ${bytes(heapLimit)}`,
      color: 'magenta',
      // A process dies when its old space is full, which may be at 60% of the limit.
      alarm: heapLimit && heapLimit / 2,
    },
    { label: 'Memory', read: vitals.memory, text: bytes, note: 'resident', color: 'magenta' },
    { label: 'GC', read: vitals.gc, text: percent, note: 'of the time', color: 'magenta', minPeak: 0.1 },
  ];
  return entries.filter(({ read }) => read);
}

/** As many columns as fit, each filled from the top. */
export function panelLines(overview: Overview, span: Span, width: number, hasGraphs: boolean): Line[] {
  const entries = entriesOf(overview, span);
  const textWidth = LABEL_WIDTH + FIGURE_WIDTH;
  const columns = width >= 200 ? 4 : width >= 150 ? 3 : width >= 2 * textWidth + GAP ? 2 : 1;
  const cellWidth = hasGraphs ? Math.floor((width + GAP) / columns) : textWidth + GAP;
  const room = Math.min(60, cellWidth - textWidth - GAP);
  const graphWidth = room >= MIN_GRAPH_WIDTH ? room : 0;

  function cell({ label, read, text, note, color, minPeak, alarm = Infinity }: Entry): Line {
    const value = read!(span);
    const figure =
      value === undefined
        ? [piece(UNKNOWN, 'dim')]
        : [piece(text(value), value > alarm ? 'red' : 'bold'), piece(note ? ` ${note}` : '', 'dim')];
    const bars = graphWidth > 0 ? graph(overview.history.frames, read!, graphWidth, minPeak) : '';
    return fit(
      [piece(padEnd(label, LABEL_WIDTH)), ...fit(figure, FIGURE_WIDTH), piece(bars, color)],
      cellWidth,
    );
  }

  const height = Math.ceil(entries.length / columns);
  return Array.from({ length: height }, (_, y) =>
    entries.filter((_, index) => index % height === y).flatMap(cell),
  );
}
