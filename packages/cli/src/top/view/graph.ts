import type { Trend } from '../figures/amounts.js';
import { type Frame, HISTORY_SECONDS, type Span } from '../history/history.js';

/** The full block is left out, so that the graphs of two rows never touch. */
const BARS = '▁▂▃▄▅▆▇';

/** A graph may add up 100,000 series for each bar, so it is drawn once for each page, and not for each key. */
const drawn = new WeakMap<Trend, string>();

/**
 * The last minute in `width` bars. The lowest bar is zero, and the highest is the graph's own peak or else `minPeak`.
 * A bar is blank where nothing is known.
 */
export function graph(frames: readonly Frame[], trend: Trend, width: number, minPeak = 0): string {
  if (drawn.get(trend)?.length !== width) drawn.set(trend, draw(frames, trend, width, minPeak));
  return drawn.get(trend)!;
}

function draw(frames: readonly Frame[], read: Trend, width: number, minPeak: number): string {
  const known = new Map<Frame, number | undefined>();
  const values = spansOfBars(frames, width).map((span) => {
    if (!span) return undefined;
    if (!known.has(span.to)) known.set(span.to, read(span));
    return known.get(span.to);
  });
  const finite = values.filter((value): value is number => Number.isFinite(value));
  const floor = Math.min(0, ...finite);
  const range = Math.max(minPeak, ...finite) - floor;
  const barOf = (value: number | undefined) => {
    if (value === undefined || Number.isNaN(value)) return ' ';
    if (value <= floor) return BARS[0];
    // Anything above zero shows as more than zero.
    return BARS[
      Math.max(1, Math.round((BARS.length - 1) * (value === Infinity ? 1 : (value - floor) / range)))
    ];
  };
  return values.map(barOf).join('');
}

/** Each bar covers a fixed stretch of the clock, so that its height stays as the graph moves on. */
function spansOfBars(frames: readonly Frame[], width: number): (Span | undefined)[] {
  const seconds = HISTORY_SECONDS / width;
  const lastBar = Math.floor(frames.at(-1)!.time / seconds);
  return Array.from({ length: width }, (_, index) => {
    const start = (lastBar - (width - 1 - index)) * seconds;
    const first = frames.findIndex(({ time }) => time >= start);
    const last = frames.findLastIndex(({ time }) => time < start + seconds);
    if (last < 0) return undefined;
    // With no scrape of its own, a bar shares the next scrape, unless the service was down.
    if (last < first && frames[first]!.followsFailure) return undefined;
    return { from: frames[Math.max(0, first - 1)]!, to: frames[Math.max(first, last)]! };
  });
}
