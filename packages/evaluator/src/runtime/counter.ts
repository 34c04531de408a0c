/**
 * A source for one `ir.each`, which gives evenly spaced integers. Where a native makes it from the result of a call, as
 * for `range(n)`, the `js` back end runs a counted loop and leaves the counter untouched. So nothing else may use it.
 */
export class Counter {
  /** @internal */
  declare value: number;
  /** @internal */
  declare readonly step: number;
  /** How many integers are still to come. */
  declare left: number;

  /** Counts from `start` up to or down to `stop`, which is left out. All three are safe integers, and `step` is not 0. */
  constructor(start: number, stop: number, step: number) {
    this.value = start;
    this.step = step;
    // A division would make the count a double for V8, so the commonest steps do without.
    const span = step > 0 ? stop - start : start - stop;
    this.left = span <= 0 ? 0 : step === 1 || step === -1 ? span : Math.ceil(span / Math.abs(step));
  }

  /** The next integer, or `undefined` at the end. */
  next(): number | undefined {
    if (this.left === 0) return undefined;
    const { value } = this;
    this.left--;
    this.value = value + this.step;
    return value;
  }
}
