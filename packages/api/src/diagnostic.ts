/**
 * Something that went wrong where no caller could be told.
 * @public
 */
export interface Diagnostic {
  /** `error` when collected data was not delivered. */
  readonly level: 'warn' | 'error';
  /** Names the cause, for filtering. */
  readonly code: string;
  /** What happened, and how to fix it. */
  readonly message: string;
}
