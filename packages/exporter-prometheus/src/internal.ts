// The text writer, for the drop-in for prom-client. Not part of the public API.
export { joinText } from './body.js';
export { escapeText } from './labels.js';
export { PROM_CLIENT_SCOPE } from './names.js';
export { CHUNK_BYTES, encode, type Encoded, formatNumber, TextBuffer } from './text-buffer.js';
