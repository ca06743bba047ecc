/**
 * The specification's AnyValue. A `bigint` must fit in 64 signed bits.
 * @public
 */
export type AttributeValue =
  | string
  | number
  | boolean
  | bigint
  | null
  | Uint8Array
  | readonly (AttributeValue | undefined)[]
  | { readonly [key: string]: AttributeValue | undefined };

/**
 * A set of attributes. Order is irrelevant, and `undefined` means absent. As in `@opentelemetry/api`,
 * any value compiles; one that is no {@link AttributeValue} is left out, with a warning.
 * @public
 */
export interface Attributes {
  readonly [key: string]: unknown;
}

/**
 * Attributes as an object, or as `[key, value]` pairs in which the last duplicate wins.
 * @public
 */
export type AttributesInput<A extends Attributes = Attributes> =
  | A
  | Iterable<{ [K in keyof A & string]: readonly [K, A[K]] }[keyof A & string]>;

/**
 * An `@opentelemetry/api` context. Exemplars take their span from it.
 * @public
 */
export interface Context {
  getValue(key: symbol): unknown;
}
