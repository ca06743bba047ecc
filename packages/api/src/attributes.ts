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
  | Attributes;

/**
 * A set of attributes. Order is irrelevant, and `undefined` means absent.
 * @public
 */
export interface Attributes {
  readonly [key: string]: AttributeValue | undefined;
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
