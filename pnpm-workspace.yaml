packages:
  - packages/*
  - examples/*
  - benchmarks

allowBuilds:
  pnpm: true
  esbuild: false
  protobufjs: false
