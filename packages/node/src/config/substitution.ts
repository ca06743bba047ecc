export interface Substituted {
  readonly text: string;
  /** The first variable that has neither a value nor a default. */
  readonly unset: string | undefined;
  /** Every variable that it refers to. */
  readonly variables: readonly string[];
}

/** The closing brace is optional, so that text with none is scanned once. */
const REFERENCE = /\$\{([^}]*)(\}?)/g;
const VARIABLE = /^(?:env:)?([A-Za-z_]\w*)(?::-(.*))?$/;

/**
 * Replaces `${NAME}`, `${env:NAME}`, `${NAME:-default}` and `$$` in one value. What a variable holds is never
 * scanned again. It is `undefined` if a reference has any other form.
 * @param onInsert - Is told of each variable's text, before that is added.
 */
export function substitute(source: string, onInsert: (text: string) => void): Substituted | undefined {
  let isValid = true;
  let unset: string | undefined;
  const variables: string[] = [];

  function replace(reference: string, content: string, closing: string): string {
    if (!content || !closing) return reference;
    const [, name, fallback] = VARIABLE.exec(content) ?? [];
    if (name === undefined) {
      isValid = false;
      return '';
    }
    variables.push(name);
    const text = (Object.hasOwn(process.env, name) && process.env[name]) || fallback;
    if (text === undefined) unset ??= name;
    onInsert(text ?? '');
    return text ?? '';
  }

  const pieces = source.split('$$').map((piece) => piece.replace(REFERENCE, replace));
  return isValid ? { text: pieces.join('$'), unset, variables } : undefined;
}
