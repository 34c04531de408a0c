import { allocate, chargeList, spend, type Value } from "../../../../index.js";

/** A queue with two ends, in a circular array whose length is a power of two. */
export class Ring {
  size = 0;
  /** Counts the changes of its size or order, for iterators to notice. */
  changes = 0;
  private cells: (Value | undefined)[] = new Array(8).fill(undefined);
  private head = 0;

  /** Past `limit`, each new item pushes one out at the other end. */
  constructor(public limit: number) {
    allocate(200);
  }

  get(index: number): Value {
    return this.cells[(this.head + index) & (this.cells.length - 1)]!;
  }

  set(index: number, item: Value | undefined): void {
    this.cells[(this.head + index) & (this.cells.length - 1)] = item;
  }

  push(item: Value): null {
    this.makeRoom();
    this.set(this.size++, item);
    if (this.size > this.limit) this.shift();
    return null;
  }

  unshift(item: Value): null {
    this.makeRoom();
    this.head = (this.head - 1) & (this.cells.length - 1);
    this.set(0, item);
    if (++this.size > this.limit) this.pop();
    return null;
  }

  /** It must not be empty. */
  pop(): Value {
    const item = this.get(--this.size);
    this.set(this.size, undefined);
    this.changes++;
    return item;
  }

  /** It must not be empty. */
  shift(): Value {
    const item = this.get(0);
    this.set(0, undefined);
    this.head = (this.head + 1) & (this.cells.length - 1);
    this.size--;
    this.changes++;
    return item;
  }

  /** To the right, by the shorter way round. */
  rotate(steps: number): void {
    if (this.size <= 1) return;
    const right = ((steps % this.size) + this.size) % this.size;
    const left = this.size - right;
    spend(Math.min(left, right) / 4);
    if (right <= left) for (let i = 0; i < right; i++) this.unshift(this.pop());
    else for (let i = 0; i < left; i++) this.push(this.shift());
  }

  insert(index: number, item: Value): void {
    if (index >= this.size) this.push(item);
    else {
      this.rotate(-index);
      this.unshift(item);
      this.rotate(index);
    }
  }

  removeAt(index: number): void {
    this.rotate(-index);
    this.shift();
    this.rotate(index);
  }

  /** Replaces all its items. */
  fill(items: readonly Value[]): void {
    this.cells = new Array(8).fill(undefined);
    this.head = 0;
    this.size = 0;
    this.changes++;
    spend(items.length / 4);
    for (const item of items) this.push(item);
  }

  items(): Value[] {
    chargeList(this.size);
    // Growing an array item by item takes twice as long as copying one.
    spend(this.size / 8);
    const items: Value[] = [];
    for (let i = 0; i < this.size; i++) items.push(this.get(i));
    return items;
  }

  private makeRoom(): void {
    this.changes++;
    if (this.size < this.cells.length) return;
    chargeList(2 * this.size);
    const larger = new Array(2 * this.size).fill(undefined);
    for (let i = 0; i < this.size; i++) larger[i] = this.get(i);
    this.cells = larger;
    this.head = 0;
  }
}
