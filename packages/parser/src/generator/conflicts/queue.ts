/** A priority queue for small whole costs. Of equal costs the newest comes first. */
export class CheapestFirst<T> {
  private readonly buckets: (T[] | undefined)[] = [];
  private lowest = Infinity;

  add(cost: number, item: T): void {
    this.buckets[cost] ??= [];
    this.buckets[cost].push(item);
    this.lowest = Math.min(this.lowest, cost);
  }

  /** Also yields what is added on the way. */
  *drain(): Iterable<[cost: number, item: T]> {
    while (this.lowest < this.buckets.length) {
      const item = this.buckets[this.lowest]?.pop();
      if (item === undefined) this.lowest++;
      else yield [this.lowest, item];
    }
  }
}
