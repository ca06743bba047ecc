/** What a scraper may ask to be done with names that the classic syntax cannot hold. */
export const ESCAPINGS = ['underscores', 'allow-utf-8', 'dots', 'values'] as const;

export type Escaping = (typeof ESCAPINGS)[number];

/** A metric's name may hold colons, and a label's may not. */
export type NameKind = 'metric' | 'label';

const CLASSIC = { metric: /^[a-zA-Z_:][\w:]*$/, label: /^[a-zA-Z_]\w*$/ };
const UNDERSCORE_OR_NOT_CLASSIC = { metric: /^\d|[^a-zA-Z\d:]/gu, label: /^\d|[^a-zA-Z\d]/gu };

export function isClassic(name: string, kind: NameKind): boolean {
  return CLASSIC[kind].test(name);
}

/** As in Prometheus's own client, no scheme changes a classic name. */
export function escapeName(name: string, kind: NameKind, escaping: Escaping): string {
  if (isClassic(name, kind)) return name;
  const special = UNDERSCORE_OR_NOT_CLASSIC[kind];
  switch (escaping) {
    case 'allow-utf-8':
      return withoutNul(name.toWellFormed());
    case 'underscores':
      return name.replace(special, '_');
    case 'dots':
      return name.replace(special, (char) => (char === '.' ? '_dot_' : '__'));
    case 'values':
      return `U__${name.toWellFormed().replace(special, (char) => (char === '_' ? '__' : `_${char.codePointAt(0)!.toString(16)}_`))}`;
  }
}

/** Prometheus takes a NUL in a name or an exemplar for the end of the text. */
export function withoutNul(text: string): string {
  return text.replaceAll('\0', '\uFFFD');
}
