export type Unit = 'seconds' | 'milliseconds' | 'bytes' | 'none';

type Round = (value: number) => number;
/** Each size with its sign, from the smallest. */
type Scale = readonly (readonly [number, string])[];

const SCALES: Record<Exclude<Unit, 'milliseconds'>, Scale> = {
  none: ['', 'k', 'M', 'G', 'T'].map((sign, power) => [1000 ** power, sign]),
  bytes: ['B', 'KiB', 'MiB', 'GiB', 'TiB'].map((sign, power) => [1024 ** power, sign]),
  seconds: [
    [1e-9, 'ns'],
    [1e-6, 'µs'],
    [1e-3, 'ms'],
    [1, 's'],
    [3600, 'h'],
    [86_400, 'd'],
  ],
};

/** To three digits, as in `25ms`, `1.5GiB` and `12.3k`. `round` keeps a bound true that has more digits. */
export function quantity(value: number, unit: Unit, round: Round = Math.round): string {
  if (unit === 'milliseconds') return quantity(value / 1000, 'seconds', round);
  if (!Number.isFinite(value) || value === 0) return String(value).replace('Infinity', 'Inf');
  const scale = SCALES[unit];
  const magnitude = Math.abs(threeDigits(value, round));
  const [size, sign] = scale.findLast(([size]) => magnitude >= size) ?? scale[0]!;
  const scaled = threeDigits(value / size, round);
  if (Math.abs(scaled) >= 0.001 && Math.abs(scaled) < 10_000) return `${scaled}${sign}`;
  return threeDigits(value, round).toExponential() + (scale.find(([size]) => size === 1)?.[1] ?? '');
}

function threeDigits(value: number, round: Round): number {
  const [digits, exponent] = value.toExponential(11).split('e');
  return Number(`${round(Number(`${digits}e2`))}e${Number(exponent) - 2}`);
}

export const whole = (value: number): string => value.toLocaleString('en-US', { maximumFractionDigits: 0 });

export const plural = (count: number, one: string, many = `${one}s`): string =>
  `${whole(count)} ${count === 1 ? one : many}`;

/** A share that is neither none nor all never reads as `0%` or `100%`. */
export function percent(share: number): string {
  if (share > 0 && share < 0.001) return '<0.1%';
  if (share > 0.99 && share < 1) return '>99%';
  return `${Number((100 * share).toFixed(share < 0.1 ? 1 : 0))}%`;
}

/** As in `42s`, `5m` and `3h`. */
export function age(seconds: number): string {
  if (seconds < 120) return `${Math.floor(seconds)}s`;
  if (seconds < 2 * 3600) return `${Math.floor(seconds / 60)}m`;
  return seconds < 2 * 86_400 ? `${Math.floor(seconds / 3600)}h` : `${Math.floor(seconds / 86_400)}d`;
}
