const packages = {
  api: require('@hotmeter/api/experimental'),
  bridge: require('@hotmeter/bridge-otel'),
  console: require('@hotmeter/exporter-console'),
  memory: require('@hotmeter/exporter-in-memory'),
  otlp: require('@hotmeter/exporter-otlp'),
  prometheus: require('@hotmeter/exporter-prometheus'),
  instrumentation: require('@hotmeter/instrumentation'),
  node: require('@hotmeter/node'),
  sdk: require('@hotmeter/sdk'),
  workers: require('@hotmeter/workers'),
  official: require('@opentelemetry/api'),
};

void require('./every-package.cjs')(packages, __filename);
