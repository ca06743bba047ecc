/** Text is decoded in pieces of about this size, so that no one piece stalls the event loop. */
const PIECE_BYTES = 8 * 2 ** 20;

// Fresh memory costs more to touch than to fill (benchmark: "scrape 10,000 series to a string"). The spare
// buffer is held weakly, so that it is no cost of a series.
let spare: WeakRef<Buffer> | undefined;

/** Chunks that may be kept. */
export async function* copies(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) yield Buffer.from(chunk);
}

export async function* gzipped(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  // Not imported, so that a start does not pay for them (benchmark: "Start by").
  const { pipeline } = process.getBuiltinModule('node:stream');
  const { constants, createGzip } = process.getBuiltinModule('node:zlib');
  // An error destroys the last stream, and so reaches whoever reads it.
  yield* pipeline(copies(chunks), createGzip({ level: constants.Z_BEST_SPEED }), () => {});
}

export async function joinBytes(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for await (const part of copies(chunks)) parts.push(part);
  return Buffer.concat(parts);
}

/** No chunk may end inside a character. */
export async function joinText(chunks: AsyncIterable<Uint8Array>): Promise<string> {
  let piece = spare?.deref() ?? Buffer.alloc(0);
  spare = undefined;
  let length = 0;
  let text = '';
  for await (const chunk of chunks) {
    if (length >= PIECE_BYTES) [text, length] = [text + piece.toString('utf8', 0, length), 0];
    if (length + chunk.length > piece.length) {
      const larger = Buffer.allocUnsafeSlow(Math.min(4 * length, PIECE_BYTES) + 2 * chunk.length);
      piece.copy(larger, 0, 0, length);
      piece = larger;
    }
    piece.set(chunk, length);
    length += chunk.length;
  }
  spare = new WeakRef(piece);
  return text + piece.toString('utf8', 0, length);
}
