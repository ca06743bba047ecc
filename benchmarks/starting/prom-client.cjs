// What a service preloads for prom-client's default metrics.
require('prom-client').collectDefaultMetrics();
