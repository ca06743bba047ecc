/** Control codes, line and paragraph separators, lone surrogates, and the marks that reorder a line. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** `text` as one line that a terminal can only show. Each control code is spelt out, as in `\x1b`. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length <= 2 ? `\\x${code.padStart(2, '0')}` : `\\u${code.padStart(4, '0')}`;
  });
}

/** `data` as JSON that is safe to print. `JSON.stringify` alone leaves DEL, the C1 codes and the marks as they are. */
export function printableJson(data: unknown): string {
  return JSON.stringify(data, null, 2).replace(UNPRINTABLE, (character) =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
