import { show, type Warn } from '../diagnostics.js';
import { type Descriptor, isMonotonic } from '../views/descriptor.js';

/** Which values an instrument takes. */
export class ValueCheck {
  private readonly negatives: boolean;
  private readonly fractions: boolean;
  private readonly warn: Warn;

  constructor({ type, valueType }: Descriptor, warn: Warn) {
    this.negatives = !isMonotonic(type);
    this.fractions = valueType === 1;
    this.warn = warn;
  }

  /** Tests the value first, so that the compiler drops all of this for a constant such as `add(1)`. */
  passes(value: unknown): value is number {
    return (
      typeof value === 'number' &&
      (value >= 0 || this.negatives) &&
      ((value | 0) === value || (this.fractions === true ? value - value === 0 : Number.isInteger(value)))
    );
  }

  /** What to record for a value that did not pass, if anything. */
  mend(value: unknown): number | undefined {
    if (typeof value === 'number' && Number.isFinite(value) && (value >= 0 || this.negatives)) {
      this.warn(
        'fraction-dropped',
        () => `${value} was cut to a whole number. Use ValueType.DOUBLE to keep fractions.`,
      );
      return Math.trunc(value) + 0;
    }
    this.warn(
      'invalid-value',
      () =>
        `${show(value)} was dropped. Record a finite number${this.negatives ? '' : ' that is not negative'}.`,
    );
    return undefined;
  }
}
