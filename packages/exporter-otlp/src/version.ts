// Written by scripts/sync-versions.js.
export const VERSION = '0.2.0';
