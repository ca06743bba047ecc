import { attempt } from '@hotmeter/api/internal';

const NAME_BYTES = 16;

function readSystemRandom(): Buffer | undefined {
  if (process.platform === 'win32') return undefined;
  const { openSync, readSync, closeSync } = process.getBuiltinModule('node:fs');
  const bytes = Buffer.alloc(NAME_BYTES);
  const device = openSync('/dev/urandom', 'r');
  try {
    return readSync(device, bytes) === NAME_BYTES ? bytes : undefined;
  } finally {
    closeSync(device);
  }
}

/** A name that nobody can guess. Loading `node:crypto` would add several milliseconds to every start. */
export function uniqueName(): string {
  const bytes = attempt(readSystemRandom) ?? process.getBuiltinModule('node:crypto').randomBytes(NAME_BYTES);
  return bytes.toString('hex');
}
