import { escapeName, type Escaping, isClassic } from './escaping.js';

/** The specification's translation strategies. */
export const STRATEGIES = {
  UnderscoreEscapingWithSuffixes: { underscores: true, suffixes: true },
  UnderscoreEscapingWithoutSuffixes: { underscores: true, suffixes: false },
  NoUTF8EscapingWithSuffixes: { underscores: false, suffixes: true },
  NoTranslation: { underscores: false, suffixes: false },
};

export type Strategy = keyof typeof STRATEGIES;

/** The scope of the drop-in for prom-client, whose names are Prometheus's already. */
export const PROM_CLIENT_SCOPE = '@hotmeter/prom-client';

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
  readonly #strategy: Strategy;
  readonly #prefix: string;
  readonly #escaping: Escaping;
  /** Whether a name that the classic syntax can hold stays as it is. */
  readonly #isExact: boolean;

  constructor(strategy: Strategy, prefix: string, escaping: Escaping, isExact = false) {
    this.#strategy = strategy;
    this.#isExact = isExact;
    this.#prefix = prefix === '' || prefix.endsWith('_') ? prefix : `${prefix}_`;
    this.#escaping = escaping;
  }

  forScope(name: string): Naming {
    return name === PROM_CLIENT_SCOPE ? new Naming(this.#strategy, this.#prefix, this.#escaping, true) : this;
  }

  metric(original: string, unit: string, isCounter: boolean): string {
    const { underscores, suffixes } = STRATEGIES[this.#strategy];
    let name = this.#prefix + original;
    if (this.#isExact && isClassic(name, 'metric') && name !== '_total') return name;
    if (underscores) name = underscore(name);
    if (suffixes) name = withSuffixes(name, unit, isCounter, underscores);
    name = escapeName(name || '_', 'metric', this.#escaping);
    // Parsers take a counter's suffix off, and need something to be left.
    return isCounter && name === '_total' ? '__total' : name;
  }

  /** Names that are Prometheus's own are set aside, as it sets aside other clashing labels. */
  readonly label: LabelNamer = (key) => {
    if (this.#isExact && isClassic(key, 'label') && key !== '__name__') return key;
    const { underscores } = STRATEGIES[this.#strategy];
    const name = (underscores ? underscore(key) : escapeName(key, 'label', this.#escaping)) || '_';
    const isReserved = underscores ? name === 'le' || name === 'quantile' : name.startsWith('__');
    return isReserved ? `exported_${name}` : name;
  };

  /** Under every strategy, a histogram needs `le` for its buckets. */
  readonly histogramLabel: LabelNamer = (key) => (key === 'le' ? 'exported_le' : this.label(key));
}
