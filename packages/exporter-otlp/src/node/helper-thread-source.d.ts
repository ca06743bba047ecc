/** helper-thread.ts with all that it imports, as CommonJS. scripts/helper-thread-build.js makes this module. */
export const HELPER_THREAD_SOURCE: string;
