import { metrics, setDiagnosticHandler } from '@hotmeter/api';
import { afterEach, beforeEach, vi } from 'vitest';
import { diagnostics } from './harness.js';

for (const name of Object.keys(process.env))
  if (/^(OTEL|HOTMETER)_|^(https?|grpc|no)_proxy$/i.test(name)) delete process.env[name];

beforeEach(() => {
  diagnostics.length = 0;
  setDiagnosticHandler((diagnostic) => diagnostics.push(diagnostic));
});

afterEach(() => {
  metrics.disable();
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});
