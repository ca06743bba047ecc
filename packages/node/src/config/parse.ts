// From text to a tree of values that know their lines, with variables and aliases resolved.
import type { Composer, CST, Document, LineCounter, ParsedNode, Scalar, ScalarTag, YAMLMap } from 'yaml';
import { pathTo, Refusal } from './faults.js';
import { loadYaml, type Yaml } from './load-yaml.js';
import { substitute } from './substitution.js';
import type { Value } from './value.js';

const MAX_DEPTH = 64;
/** As `weightOf` counts them. Each costs up to some 400 bytes of heap in the trees that are built from it. */
const MAX_TOKENS = 200_000;
const MAX_ALIASES = 100;
/** Of the file as it would be with every alias and variable written out, counting one more for each value. */
const MAX_CHARACTERS = 2 ** 20;

/** Each of these can make a collection, an entry and its empty value, all from one character. */
const INDICATORS = new Set(['-', '?', ':', '[', '{']);

function weightOf(yaml: Yaml, lexeme: string): number {
  // The lexer announces each plain scalar with a marker.
  if (lexeme === yaml.CST.SCALAR || yaml.CST.tokenType(lexeme) === 'space') return 0;
  return INDICATORS.has(lexeme) ? 3 : 1;
}

/** The library makes an `Error` for each fault and has no option to stop. One quoted string can have 250,000. */
function keepFirstErrorOnly(composer: Composer): void {
  type OnError = (source: unknown, code: string, message: string, isWarning?: boolean) => void;
  const report = Reflect.get(composer, 'onError') as OnError;
  let hasError = false;
  const onError: OnError = (source, code, message, isWarning) => {
    if (hasError || isWarning) return;
    hasError = true;
    report(source, code, message);
  };
  Reflect.set(composer, 'onError', onError);
}

/** Size and depth are checked token by token, before the later stages build their trees and recurse. */
function* tokensOf(yaml: Yaml, text: string, lines: LineCounter): Generator<CST.Token> {
  const parser = new yaml.Parser(lines.addNewLine);
  lines.addNewLine(0);
  let count = 0;
  for (const lexeme of new yaml.Lexer().lex(text)) {
    count += weightOf(yaml, lexeme);
    if (count > MAX_TOKENS) throw new Refusal(`has more than the limit of ${MAX_TOKENS} YAML tokens`);
    for (const token of parser.next(lexeme)) {
      if (token.type === 'error') throw new Refusal('is not valid YAML', lines.linePos(token.offset).line);
      yield token;
    }
    // Besides the collections, the stack holds the document and a scalar.
    if (parser.stack.length > MAX_DEPTH + 2)
      throw new Refusal(`is nested deeper than the limit of ${MAX_DEPTH} levels`, lines.lineStarts.length);
  }
  yield* parser.end();
}

function compose(yaml: Yaml, text: string, lines: LineCounter): Document.Parsed {
  // The library's search for repeated keys takes quadratic time.
  const composer = new yaml.Composer({ schema: 'core', uniqueKeys: false, logLevel: 'silent' });
  keepFirstErrorOnly(composer);
  let first: Document.Parsed | undefined;
  for (const document of composer.compose(tokensOf(yaml, text, lines), true, text.length)) {
    const [error] = document.errors;
    if (error) {
      // Its message may quote the file.
      const cause = error.code.toLowerCase().replaceAll('_', ' ');
      const { line, col } = lines.linePos(error.pos[0]);
      const isAtVariable = text.slice(0, error.pos[0] + 1).endsWith('${');
      const cure = isAtVariable ? '. Inside [ ] or { }, a variable needs quotes' : '';
      throw new Refusal(`is not valid YAML at column ${col} (${cause})${cure}`, line);
    }
    const isEmpty = yaml.isScalar(document.contents) && document.contents.value === null;
    if (first && !isEmpty)
      throw new Refusal('holds more than one YAML document', lines.linePos(document.range[0]).line);
    first ??= document;
  }
  return first!;
}

class TreeBuilder {
  readonly #yaml: Yaml;
  readonly #document: Document.Parsed;
  readonly #lines: LineCounter;
  readonly #anchors = new Map<string, { value: Value; characters: number }>();
  #aliases = 0;
  #characters = 0;

  constructor(yaml: Yaml, document: Document.Parsed, lines: LineCounter) {
    this.#yaml = yaml;
    this.#document = document;
    this.#lines = lines;
  }

  build(node: ParsedNode | null, path: string, line: number): Value {
    if (node === null) return { content: null, line };
    if (this.#yaml.isAlias(node)) return this.#alias(node.source, path, line);
    const before = this.#characters;
    this.#count(1, line);
    let value: Value;
    if (this.#yaml.isScalar(node)) value = this.#scalar(node, path, line);
    else if (this.#yaml.isMap(node)) value = { content: this.#map(node, path), line };
    else {
      const content = node.items.map((item, i) => this.build(item, `${path}[${i}]`, this.#lineOf(item)));
      value = { content, line };
    }
    if (!node.anchor) return value;
    this.#anchors.set(node.anchor, { value, characters: this.#characters - before });
    return { ...value, hasAnchor: true };
  }

  #lineOf(node: ParsedNode): number {
    return this.#lines.linePos(node.range[0]).line;
  }

  #count(characters: number, line: number): void {
    this.#characters += characters;
    if (this.#characters > MAX_CHARACTERS)
      throw new Refusal('grows past the limit of 1 MiB with its aliases and variables written out', line);
  }

  #alias(name: string, path: string, line: number): Value {
    if (++this.#aliases > MAX_ALIASES)
      throw new Refusal(`has more than the limit of ${MAX_ALIASES} aliases`, line);
    // An anchor is known only once its value has ended, so no value can hold itself.
    const anchor = this.#anchors.get(name);
    if (!anchor) throw new Refusal(`has an alias at ${path} with no finished anchor before it`, line);
    this.#count(anchor.characters, line);
    return { ...anchor.value, line };
  }

  #map(node: YAMLMap.Parsed, path: string): Map<string, Value> {
    const entries = new Map<string, Value>();
    for (const { key, value } of node.items) {
      const line = this.#lineOf(key);
      if (!this.#yaml.isScalar(key))
        throw new Refusal(`has a key in ${path || 'its root'} that is not text`, line);
      const name = key.source;
      if (entries.has(name)) throw new Refusal(`has ${pathTo(path, name)} twice`, line);
      this.#count(name.length, line);
      entries.set(name, this.build(value, pathTo(path, name), line));
    }
    return withMerges(entries);
  }

  #scalar(node: Scalar.Parsed, path: string, line: number): Value {
    const { source } = node;
    this.#count(source.length, line);
    if (!source.includes('$')) return { content: node.value, text: source, line };
    const result = substitute(source, (inserted) => this.#count(inserted.length, line));
    if (!result)
      throw new Refusal(`has a reference at ${path} that is neither \${NAME} nor \${NAME:-default}`, line);
    const isTyped = node.type === 'PLAIN' && node.tag !== 'tag:yaml.org,2002:str';
    const text = node.type === 'PLAIN' ? result.text.trim() : result.text;
    return {
      content: isTyped ? this.#resolve(text) : text,
      text,
      line,
      hasVariable: true,
      source,
      variables: result.variables,
      unset: result.unset,
    };
  }

  /** The null, boolean or number that the text spells, or else the text. It is never read as a structure. */
  #resolve(text: string): unknown {
    const tag = this.#document.schema.tags.find((it): it is ScalarTag => it.test?.test(text) === true);
    const resolved = tag ? tag.resolve(text, () => {}, {}) : text;
    return this.#yaml.isScalar(resolved) ? resolved.value : resolved;
  }
}

/** Applies `<<`. A mapping's own keys win, and then those of the earlier source. */
function withMerges(entries: Map<string, Value>): Map<string, Value> {
  const merge = entries.get('<<');
  if (!merge) return entries;
  const sources = (Array.isArray(merge.content) ? (merge.content as Value[]) : [merge]).map(
    (it) => it.content,
  );
  if (!sources.every((source) => source instanceof Map))
    throw new Refusal('has a << whose value is not a mapping', merge.line);
  entries.delete('<<');
  return new Map([...sources.toReversed(), entries].flatMap((source) => [...source]));
}

/** JSON is YAML too. */
export function parse(text: string): Value {
  const yaml = loadYaml();
  const lines = new yaml.LineCounter();
  const document = compose(yaml, text, lines);
  return new TreeBuilder(yaml, document, lines).build(document.contents, '', 1);
}
