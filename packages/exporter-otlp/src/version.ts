// Written by scripts/sync-versions.js.
export const VERSION = '0.0.0';
