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
function escape(name: string): string {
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

/** The name with its unit, and without a counter's `_total`. */
export function baseNameOf(name: string, unit: string, isCounter: boolean): string {
  const base = escape(name).replace(isCounter ? /(?<=.)_total$|_$/ : /(?<=.)_$/, '') || '_';
  return unit && !`_${base}`.endsWith(`_${unit}`) ? escape(`${base}_${unit}`) : base;
}

/** `le` and `quantile` are Prometheus's own, so they are set aside as it sets aside other clashing labels. */
export function labelNameOf(key: string): string {
  const name = escape(key);
  return name === 'le' || name === 'quantile' ? `exported_${name}` : name;
}
