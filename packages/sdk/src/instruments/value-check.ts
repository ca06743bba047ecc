import { ValueType } from '@hotmeter/api';
import { show, type Warn } from '../diagnostics.js';
import { type Descriptor, isMonotonic } from '../views/descriptor.js';

/** Which values an instrument takes. */
export class ValueCheck {
  private readonly takesNegatives: boolean;
  private readonly takesFractions: boolean;
  private readonly warn: Warn;

  constructor({ type, valueType }: Descriptor, warn: Warn) {
    this.takesNegatives = !isMonotonic(type);
    this.takesFractions = valueType === ValueType.DOUBLE;
    this.warn = warn;
  }

  /** Tests the value first, so that the compiler drops all of this for a constant such as `add(1)`. */
  passes(value: unknown): value is number {
    if (typeof value !== 'number' || (value < 0 && this.takesNegatives !== true)) return false;
    if ((value | 0) === value) return true;
    const isFinite = value - value === 0;
    return this.takesFractions === true ? isFinite : Number.isInteger(value);
  }

  /** What to record for a value, if anything. */
  coerce(value: unknown): number | undefined {
    if (this.passes(value)) return value;
    if (typeof value === 'number' && Number.isFinite(value) && (value >= 0 || this.takesNegatives)) {
      this.warn(
        'fraction-dropped',
        () => `${value} was cut to a whole number. Use ValueType.DOUBLE to keep fractions.`,
      );
      return Math.trunc(value) + 0;
    }
    this.warn(
      'invalid-value',
      () =>
        `${show(value)} was dropped. Record a finite number${this.takesNegatives ? '' : ' that is not negative'}.`,
    );
    return undefined;
  }
}
