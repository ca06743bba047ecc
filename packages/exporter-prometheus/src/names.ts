import { escapeName, type Escaping } from './escaping.js';

/** The specification's translation strategies. */
export const STRATEGIES = {
  UnderscoreEscapingWithSuffixes: { underscores: true, suffixes: true },
  UnderscoreEscapingWithoutSuffixes: { underscores: true, suffixes: false },
  NoUTF8EscapingWithSuffixes: { underscores: false, suffixes: true },
  NoTranslation: { underscores: false, suffixes: false },
};

export type Strategy = keyof typeof STRATEGIES;

/** Gives the name of the label for an attribute's key. */
export type LabelNamer = (key: string) => string;

const UNITS = new Map(
  Object.entries({
    d: 'days',
    h: 'hours',
    min: 'minutes',
    s: 'seconds',
    ms: 'milliseconds',
    us: 'microseconds',
    ns: 'nanoseconds',
    By: 'bytes',
    KiBy: 'kibibytes',
    MiBy: 'mebibytes',
    GiBy: 'gibibytes',
    TiBy: 'tebibytes',
    kBy: 'kilobytes',
    MBy: 'megabytes',
    GBy: 'gigabytes',
    TBy: 'terabytes',
    m: 'meters',
    V: 'volts',
    A: 'amperes',
    J: 'joules',
    W: 'watts',
    g: 'grams',
    Cel: 'celsius',
    Hz: 'hertz',
    '%': 'percent',
    1: '',
  }),
);

/** Runs of anything but letters and digits become one underscore, and one goes before a leading digit. */
function underscore(name: string): string {
  return name.replace(/[^a-z\d]+/gi, '_').replace(/^\d/, '_$&');
}

/** A UCUM unit in Prometheus's words. It is empty for a plain number. */
export function unitOf(ucum: string): string {
  const words = ucum
    .replace(/\{[^{}]*\}/g, '')
    .split('/')
    .map((part, i) => {
      const word = UNITS.get(part.trim());
      if (i === 0) return word ?? part;
      return (word ?? part.trim()) && `per_${word?.replace(/(?<!u)s$/, '') ?? part}`;
    });
  return words
    .join('_')
    .replace(/[^a-z\d]+/gi, '_')
    .replace(/^_|_$/g, '');
}

/** The name with its unit and a counter's `_total`, unless it has them. */
function withSuffixes(name: string, unit: string, isCounter: boolean, underscores: boolean): string {
  let base = name;
  if (underscores) base = base.replace(isCounter ? /(?<=.)_total$|_$/ : /(?<=.)_$/, '') || '_';
  else if (isCounter) base = base.replace(/(?<=.)_total$/s, '');
  if (unit && !`_${base}`.endsWith(`_${unit}`))
    base = underscores ? underscore(`${base}_${unit}`) : `${base}_${unit}`;
  return isCounter ? `${base}_total` : base;
}

/** Names metrics and labels: first by the translation strategy, and then by the scraper's escaping scheme. */
export class Naming {
  readonly #strategy: (typeof STRATEGIES)[Strategy];
  readonly #prefix: string;
  readonly #escaping: Escaping;

  constructor(strategy: Strategy, prefix: string, escaping: Escaping) {
    this.#strategy = STRATEGIES[strategy];
    this.#prefix = prefix === '' || prefix.endsWith('_') ? prefix : `${prefix}_`;
    this.#escaping = escaping;
  }

  metric(original: string, unit: string, isCounter: boolean): string {
    const { underscores, suffixes } = this.#strategy;
    let name = this.#prefix + original;
    if (underscores) name = underscore(name);
    if (suffixes) name = withSuffixes(name, unit, isCounter, underscores);
    name = escapeName(name || '_', 'metric', this.#escaping);
    // Parsers take a counter's suffix off, and need something to be left.
    return isCounter && name === '_total' ? '__total' : name;
  }

  /** Names that are Prometheus's own are set aside, as it sets aside other clashing labels. */
  readonly label: LabelNamer = (key) => {
    const { underscores } = this.#strategy;
    const name = (underscores ? underscore(key) : escapeName(key, 'label', this.#escaping)) || '_';
    const isReserved = underscores ? name === 'le' || name === 'quantile' : name.startsWith('__');
    return isReserved ? `exported_${name}` : name;
  };

  /** Under every strategy, a histogram needs `le` for its buckets. */
  readonly histogramLabel: LabelNamer = (key) => (key === 'le' ? 'exported_le' : this.label(key));
}
