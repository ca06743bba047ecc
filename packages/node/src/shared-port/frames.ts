// A frame is its length in four bytes, and then its content.

const LENGTH_BYTES = 4;

export function frame(content: Buffer): Buffer[] {
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32LE(content.length);
  return [length, content];
}

/** The contents of a run of frames. Throws if the last is cut short. */
export function framesOf(bytes: Buffer): Buffer[] {
  const contents = [];
  for (let at = 0; at < bytes.length;) {
    const end = at + LENGTH_BYTES + bytes.readUInt32LE(at);
    if (end > bytes.length) throw new Error('it is cut short');
    contents.push(bytes.subarray(at + LENGTH_BYTES, end));
    at = end;
  }
  return contents;
}

/** Returns a listener for a stream's data, which calls `onFrame` with the content of each whole frame. */
export function frameReader(onFrame: (content: Buffer) => void): (data: Buffer) => void {
  let isLength = true;
  let target = Buffer.alloc(LENGTH_BYTES);
  let filled = 0;
  return (data) => {
    for (let at = 0; at < data.length || filled === target.length;) {
      const copied = data.copy(target, filled, at);
      at += copied;
      filled += copied;
      if (filled < target.length) return;
      const whole = target;
      target = Buffer.alloc(isLength ? whole.readUInt32LE() : LENGTH_BYTES);
      filled = 0;
      if (!isLength) onFrame(whole);
      isLength = !isLength;
    }
  };
}
