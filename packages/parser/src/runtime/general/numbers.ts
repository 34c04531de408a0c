import { grown } from "../engine/stack.js";

/** A list of numbers that keeps its memory when it is emptied. */
export class Numbers {
  items: Int32Array = new Int32Array(16);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) this.items = grown(this.items, this.length * 4);
    this.items[this.length++] = item;
  }
}
