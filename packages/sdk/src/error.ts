/**
 * Why an operation failed. The union is closed.
 * @public
 */
export type SdkErrorKind = 'already-shutdown' | 'timeout' | 'internal-failure';

/**
 * A failure, as a value.
 * @public
 */
export interface SdkError<Kind extends SdkErrorKind = SdkErrorKind> {
  readonly kind: Kind;
  /** For logs. */
  readonly message: string;
  /** Present where a caller can act on it, as with a busy port. */
  readonly cause?: unknown;
}

/**
 * The failed side of every result.
 * @public
 */
export interface SdkFailure<Kind extends SdkErrorKind = SdkErrorKind> {
  readonly ok: false;
  readonly error: SdkError<Kind>;
}

/**
 * The successful side of every result. Without `strictNullChecks`, `!result.ok` narrows nothing, so there it
 * names `error` too. With them it must not, or `'error' in result` would stop narrowing.
 * @public
 */
export type SdkSuccess = undefined extends object
  ? { readonly ok: true; readonly error?: undefined }
  : { readonly ok: true };

/**
 * What exporters, readers and providers return instead of throwing.
 * @public
 */
export type SdkResult = SdkSuccess | SdkFailure;

/**
 * A result that carries a value, and lists the kinds of error that can take its place.
 * @public
 */
export type ValueResult<T, Kind extends SdkErrorKind = SdkErrorKind> =
  | (SdkSuccess & { readonly value: T })
  | SdkFailure<Kind>;

/**
 * Makes a failed result.
 * @example
 * ```ts
 * return failure('internal-failure', 'The disk is full.');
 * ```
 * @public
 */
export function failure<Kind extends SdkErrorKind>(
  kind: Kind,
  message: string,
  cause?: unknown,
): SdkFailure<Kind> {
  return { ok: false, error: cause === undefined ? { kind, message } : { kind, message, cause } };
}
