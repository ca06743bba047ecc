// Always built as CommonJS. Only a plain `require` is synchronous, on demand, and followed by every bundler.
// An exporter is required through a file of ours, since early versions of Node cannot require an ES module that the
// application has imported but not yet run.
export const REQUIRE = {
  config: (): unknown => require('#config'),
  console: (): unknown => require('#console'),
  otlp: (): unknown => require('#otlp'),
  prometheus: (): unknown => require('#prometheus'),
  yaml: (): unknown => require('yaml'),
};
