/**
 * `*` stands for any run of characters, and `?` for one.
 * It backtracks only to the last star, so no pattern takes more than quadratic time.
 */
export function matchesPattern(pattern: string, name: string): boolean {
  let inPattern = 0;
  let inName = 0;
  let afterStar = -1;
  let starEnd = 0;
  while (inName < name.length) {
    if (pattern[inPattern] === '*') {
      afterStar = ++inPattern;
      starEnd = inName;
    } else if (pattern[inPattern] === '?' || pattern[inPattern] === name[inName]) {
      inPattern++;
      inName++;
    } else if (afterStar >= 0) {
      inPattern = afterStar;
      inName = ++starEnd;
    } else {
      return false;
    }
  }
  return /^\**$/.test(pattern.slice(inPattern));
}

/**
 * Whether `key` matches a pattern of `include`, and none of `exclude`. Without `include`, every key is included.
 * In a pattern, `*` stands for any run of characters, and `?` for one.
 */
export function passesPatterns(
  key: string,
  {
    include,
    exclude,
  }: {
    readonly include?: readonly string[] | undefined;
    readonly exclude?: readonly string[] | undefined;
  } = {},
): boolean {
  const matches = (pattern: string) => matchesPattern(pattern, key);
  return (include?.some(matches) ?? true) && !exclude?.some(matches);
}
