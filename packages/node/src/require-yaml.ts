// Always built as CommonJS. Only a plain `require` is synchronous, on demand, and followed by every bundler.
export function requireYaml(): unknown {
  return require('yaml');
}
