export { prometheusRules } from '@hotmeter/exporter-prometheus';
export { SharedPortReader } from '../shared-port/reader.js';
