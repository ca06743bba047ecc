import { VERSION } from './version.js';

export const USER_AGENT = 'Hotmeter-OTLP-Exporter-JavaScript/' + VERSION;
