// `top -- command` has every Node.js process of the command import this file, which therefore imports nothing of the CLI.
// It starts the application's own copy of Hotmeter if there is one, and else the copy beside the CLI.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const REGISTER = '@hotmeter/node/register';

function resolveFrom(findFile: () => string): string | undefined {
  try {
    return pathToFileURL(createRequire(findFile()).resolve(REGISTER)).href;
  } catch {
    // There is no script or no working folder, or no copy is installed above it.
    return undefined;
  }
}

/** The script may be named by a link, by its folder, or without its extension. */
const script = () => createRequire(import.meta.url).resolve(process.argv[1] ?? '');

await import(resolveFrom(script) ?? resolveFrom(() => join(process.cwd(), 'package.json')) ?? REGISTER);
