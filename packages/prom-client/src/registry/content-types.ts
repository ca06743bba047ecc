/** @public */
export type Charset = 'utf-8';
/** @public */
export type PrometheusMIME = 'text/plain';
/** @public */
export type PrometheusMetricsVersion = '0.0.4';
/** @public */
export type OpenMetricsMIME = 'application/openmetrics-text';
/** @public */
export type OpenMetricsVersion = '1.0.0';

/** @public */
export type PrometheusContentType =
  `${PrometheusMIME}; version=${PrometheusMetricsVersion}; charset=${Charset}`;
/** @public */
export type OpenMetricsContentType = `${OpenMetricsMIME}; version=${OpenMetricsVersion}; charset=${Charset}`;
/** @public */
export type RegistryContentType = PrometheusContentType | OpenMetricsContentType;

/** @public */
export const PROMETHEUS_CONTENT_TYPE: PrometheusContentType = 'text/plain; version=0.0.4; charset=utf-8';
/** @public */
export const OPENMETRICS_CONTENT_TYPE: OpenMetricsContentType =
  'application/openmetrics-text; version=1.0.0; charset=utf-8';

export const isContentType = (text: unknown): text is RegistryContentType =>
  text === PROMETHEUS_CONTENT_TYPE || text === OPENMETRICS_CONTENT_TYPE;
