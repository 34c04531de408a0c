import type { Value } from "../../../../index.js";
import { EMPTY_TUPLE, PyIterator, type PyType, type Recipe, toIndex } from "../../kernel/index.js";

/** Steps through a sequence by index. The sequence may be resized meanwhile, but an iterator that has ended stays so. */
export class IndexIterator extends PyIterator {
  private index = 0;

  constructor(
    readonly type: PyType,
    private readonly sequence: Value,
    private readonly length: () => number,
    private readonly read: (index: number) => Value,
  ) {
    super();
  }

  /** How many items are still to come. */
  get left(): number {
    return Math.max(this.length() - this.index, 0);
  }

  next(): Value | undefined {
    if (this.index < this.length()) return this.read(this.index++);
    this.index = Number.POSITIVE_INFINITY;
    return undefined;
  }

  override reduce(): Recipe {
    return Number.isFinite(this.index) ? { args: [this.sequence], state: this.index } : { args: [EMPTY_TUPLE] };
  }

  override restore(state: Value): void {
    const index = toIndex(state);
    if (Number.isFinite(this.index)) this.index = Math.min(Math.max(index, 0), this.length());
  }
}
