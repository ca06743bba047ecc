// Express 4 keeps only the regular expression that it made of a mount's path, so the path is read back from that.

/** One of the paths that a route or a mount was given. */
export interface Alternative {
  readonly template: string;
  matches(text: string): boolean;
}

export interface Key {
  readonly name: string | number;
}

/** How each path of a mount ends, before the `|` that joins those of an array. */
const END = String.raw`\/?(?=\/|$)`;

/**
 * A parameter is `(?:\/(pattern))`, with the slash before the group in older versions and perhaps a `?` after it.
 * The pattern may hold two more levels of groups.
 */
const PARAMETER = /\(\?:((?:\\[./])*)\((?:\\.|[^\\()]|\((?:\\.|[^\\()]|\((?:\\.|[^\\()])*\))*\))*\)\)(\??)/;
const PARAMETER_OR_STAR = new RegExp(`${PARAMETER.source}|\\(\\.\\*\\)`, 'g');

export function templatesOfRegExp(regexp: RegExp, keys: readonly Key[]): Alternative[] {
  const asWritten = [{ template: String(regexp), matches: () => true }];
  if (!regexp.source.endsWith(END)) return asWritten;
  const names = keys.map(({ name }) => name).filter((name) => typeof name === 'string');
  const alternatives: Alternative[] = [];
  for (const source of regexp.source.slice(0, -END.length).split(`${END}|`)) {
    if (!source.startsWith('^')) return asWritten;
    const own = new RegExp(source + END, regexp.flags);
    const template = source
      .slice(1)
      .replace(PARAMETER_OR_STAR, (_group, separator?: string, optional?: string) =>
        separator === undefined ? '*' : `${separator}:${names.shift()}${optional}`,
      )
      .replace(/\\([./-])/g, '$1');
    alternatives.push({ template, matches: (text) => own.test(text) });
  }
  return alternatives;
}
