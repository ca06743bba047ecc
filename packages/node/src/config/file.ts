import { Refusal } from './faults.js';

const { isUtf8 } = process.getBuiltinModule('node:buffer');
const { closeSync, constants, fstatSync, openSync, readSync } = process.getBuiltinModule('node:fs');

const MAX_BYTES = 512 * 1024;

/** The content of a regular file. It never waits on a pipe, and never reads far past the limit. */
export function readSmallFile(path: string): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
    if (!fstatSync(descriptor).isFile()) throw new Refusal('is not a regular file');
    const bytes = Buffer.alloc(MAX_BYTES + 1);
    let length = 0;
    for (;;) {
      const count = readSync(descriptor, bytes, length, bytes.length - length, null);
      if (count === 0) return bytes.subarray(0, length);
      length += count;
      if (length > MAX_BYTES) throw new Refusal(`is larger than the limit of ${MAX_BYTES / 1024} KiB`);
    }
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown;
    throw new Refusal(`cannot be read (${(thrown as NodeJS.ErrnoException).code})`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** As YAML defines it, UTF-16 is known by its byte-order mark, or by the zero half of its first character. */
function decode(bytes: Buffer): { text: string; isValid: boolean } {
  const [first, second] = bytes;
  const isBigEndian = first === 0 || (first === 0xfe && second === 0xff);
  const isLittleEndian = second === 0 || (first === 0xff && second === 0xfe);
  if (!isBigEndian && !isLittleEndian) return { text: bytes.toString('utf8'), isValid: isUtf8(bytes) };
  if (bytes.length % 2 === 1) return { text: '', isValid: false };
  return { text: (isBigEndian ? bytes.swap16() : bytes).toString('utf16le'), isValid: true };
}

/** A file's text, with no byte-order mark and with `\n` between its lines. */
export function readText(path: string): string {
  const { text, isValid } = decode(readSmallFile(path));
  const clean = text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
  if (isValid && !clean.includes('\0')) return clean;
  const line = clean.split('\n').findIndex((it) => it.includes('\ufffd') || it.includes('\0')) + 1;
  throw new Refusal('is neither UTF-8 nor UTF-16. Save it as UTF-8', line);
}
