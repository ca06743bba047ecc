// The lines of Prometheus's text formats 0.0.4 and 1.0.0, and of OpenMetrics.
// No pattern can match a text in two ways, so each takes time in proportion to the line.

const BLANKS = String.raw`[ \t]*`;
const BARE = String.raw`[A-Za-z_:][\w:.]*`;
const QUOTED = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const NAME = `(?:${BARE}|${QUOTED})`;
const LABEL = `${NAME}${BLANKS}=${BLANKS}${QUOTED}${BLANKS}`;
const MORE_LABELS = `(?:,${BLANKS}${LABEL})*(?:,${BLANKS})?`;
/** `name{label="value"}`, or `{"name",label="value"}` for a name that needs quotes. */
const KEY = [
  String.raw`${BARE}${BLANKS}\{${BLANKS}(?:${LABEL}${MORE_LABELS})?\}`,
  String.raw`\{${BLANKS}${QUOTED}${BLANKS}${MORE_LABELS}\}`,
  String.raw`${BARE}(?=[ \t])`,
].join('|');
const NUMBER = String.raw`[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?|nan)`;
const TIMESTAMP_AND_EXEMPLAR = String.raw`(?:[ \t]+${NUMBER})?(?:[ \t]+#.*)?`;

const SAMPLE = new RegExp(`^(${KEY})${BLANKS}(${NUMBER})${TIMESTAMP_AND_EXEMPLAR}$`, 'is');
const DECLARATION = new RegExp(String.raw`^#[ \t]+(TYPE|HELP)[ \t]+(${NAME})[ \t](.*)`, 's');
const NAME_OR_LABEL = new RegExp(`(${NAME})(?:${BLANKS}=${BLANKS}(${QUOTED}))?`, 'gs');

export type Labels = ReadonlyMap<string, string>;

/** The key is the sample's name and labels, as the page wrote them. `line` has no space around it. */
export function parseSample(line: string): { key: string; value: number } | undefined {
  const match = SAMPLE.exec(line);
  return match ? { key: match[1]!, value: parseNumber(match[2]!) } : undefined;
}

export function parseDeclaration(line: string): { keyword: string; name: string; text: string } | undefined {
  const match = DECLARATION.exec(line);
  if (!match) return undefined;
  return { keyword: match[1]!, name: unquote(match[2]!), text: unescape(match[3]!.trim()) };
}

/** Takes a key from `parseSample`. As in Prometheus, a label with an empty value is no label. */
export function parseKey(key: string): { name: string; labels: Map<string, string> } {
  let name = '';
  const labels = new Map<string, string>();
  for (const [, word, value] of key.matchAll(NAME_OR_LABEL)) {
    if (value === undefined) name = unquote(word!);
    else if (value !== '""') labels.set(unquote(word!), unquote(value));
  }
  return { name, labels };
}

export function parseNumber(text: string): number {
  const number = Number(text);
  if (!Number.isNaN(number) || !/^[+-]?inf/i.test(text)) return number;
  return text.startsWith('-') ? -Infinity : Infinity;
}

function unquote(text: string): string {
  return text.startsWith('"') ? unescape(text.slice(1, -1)) : text;
}

function unescape(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(/\\([\\"n])/g, (_, character: string) => (character === 'n' ? '\n' : character));
}
