/** A part of the file, with its variables and aliases resolved. */
export interface Value {
  /** A scalar, `null`, an array of values, or a `Map` of them. */
  readonly content: unknown;
  /** Of its key, if it has one. */
  readonly line: number;
  /** A scalar as it was spelled, so that `1.10` and `007` can stay text. */
  readonly text?: string;
  readonly hasVariable?: boolean;
  /** With a variable, the scalar as the file has it. Unlike `text`, it shows nothing that the variable holds. */
  readonly source?: string;
  readonly variables?: readonly string[];
  /** A variable that it refers to, and that is not set. */
  readonly unset?: string | undefined;
  readonly hasAnchor?: boolean;
}
