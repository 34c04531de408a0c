import type { Value } from "../../../../index.js";
import { type Bytes, EMPTY_TUPLE, PyIterator, type PyType, type Recipe, toIndex } from "../../kernel/index.js";

/** Steps through a sequence by index. The sequence may be resized meanwhile, but an iterator that has ended stays so. */
export class IndexIterator extends PyIterator {
  protected index = 0;
  protected isOver = false;

  constructor(
    readonly type: PyType,
    protected readonly sequence: Value,
    private readonly length: () => number,
    private readonly read: (index: number) => Value,
  ) {
    super();
  }

  /** How many items are still to come. */
  get left(): number {
    return this.isOver ? 0 : Math.max(this.length() - this.index, 0);
  }

  next(): Value | undefined {
    if (!this.isOver && this.index < this.length()) return this.read(this.index++);
    this.isOver = true;
    return undefined;
  }

  override reduce(): Recipe {
    return !this.isOver ? { args: [this.sequence], state: this.index } : { args: [EMPTY_TUPLE] };
  }

  override restore(state: Value): void {
    const index = toIndex(state);
    if (!this.isOver) this.index = Math.min(Math.max(index, 0), this.length());
  }
}

/** The same for `bytes` and `bytearray`, with no call of a closure for each byte. */
export class ByteIterator extends IndexIterator {
  constructor(type: PyType, bytes: Bytes) {
    super(
      type,
      bytes,
      () => bytes.itemCount(),
      (index) => bytes.itemAt(index)!,
    );
  }

  override next(): Value | undefined {
    const bytes = this.sequence as Bytes;
    return !this.isOver && this.index < bytes.itemCount() ? bytes.itemAt(this.index++) : super.next();
  }
}
