export {
  PrometheusExporter,
  type PrometheusExporterOptions,
  type Scrape,
  type ScrapeOptions,
} from './exporter.js';
export { prometheusRules } from './rules.js';
