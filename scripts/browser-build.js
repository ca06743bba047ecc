import { resolve } from 'node:path';

export function forBrowsers() {
  return [
    { name: 'use fetch', resolveId: (id) => (id === '#platform' ? resolve('src/web/platform.ts') : null) },
  ];
}
