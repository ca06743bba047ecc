export { type HttpOptions, instrumentHttp } from './http/instrument.js';
export type { HttpRequest } from './http/measurement.js';
export { setRoute } from './routes/route.js';
export { instrumentRuntime } from './runtime/instrument.js';
