import { warn } from '../diagnostics.js';

/** Reads `HOTMETER_HTTP_IGNORE_PATHS`. Returns a test for a request's URL, or nothing if no path is listed. */
export function ignoredPathsFromEnvironment(): ((url: string) => boolean) | undefined {
  const patterns = (process.env.HOTMETER_HTTP_IGNORE_PATHS ?? '')
    .split(',')
    .map((pattern) => pattern.trim())
    .filter((pattern) => pattern !== '' && isUsable(pattern))
    .map((pattern) => pattern.split('*'));
  if (patterns.length === 0) return undefined;
  return (url) => {
    const queryAt = url.indexOf('?');
    const path = queryAt < 0 ? url : url.slice(0, queryAt);
    return patterns.some((parts) => matches(parts, path));
  };
}

function isUsable(pattern: string): boolean {
  if (/^[/*][^?]*$/.test(pattern)) return true;
  warn(
    'invalid-option',
    `HOTMETER_HTTP_IGNORE_PATHS: ${JSON.stringify(pattern)} must start with / or *, and have no query. It is ignored.`,
  );
  return false;
}

/** `parts` are the texts between a pattern's stars. A client chooses the path, so this never backtracks. */
function matches(parts: readonly string[], path: string): boolean {
  const first = parts[0]!;
  if (parts.length === 1) return path === first;
  if (!path.startsWith(first)) return false;
  let position = first.length;
  for (const part of parts.slice(1, -1)) {
    const found = path.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return path.slice(position).endsWith(parts.at(-1)!);
}
