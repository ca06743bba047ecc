/** Takes off space, and then one pair of quotes, unless they belong to different items. */
export const unquote = (text: string) => text.trim().replace(/^"([^"]*)"$|^'([^']*)'$/, '$1$2');

/** An item reaches to the next comma, but for those inside a quoted value. */
const ITEM = /[^,=]*=\s*("[^"]*"|'[^']*')\s*(?=,|$)|\s*("[^"]*"|'[^']*')\s*(?=,|$)|[^,]+/g;

/** The items of a comma-separated list, without their quotes, and less the empty ones. */
export function splitList(text: string): string[] {
  return (text.match(ITEM) ?? []).map((item) => unquote(item).trim()).filter(Boolean);
}
