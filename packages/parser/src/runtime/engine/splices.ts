// Edits to the values that wait for an action. Shifting the later values at each would take quadratic time in a
// right-recursive rule, so an edit only marks its place, and is carried out when those values are wanted.

/** Stands in the place of a value. */
class Splice {
  /** What goes there, last first. */
  readonly values: unknown[];

  constructor(values: unknown[]) {
    this.values = values;
  }
}

export class Splices {
  #count = 0;

  remove(values: unknown[], at: number): void {
    values[at] = new Splice([]);
    this.#count++;
  }

  /** Adds `value` before those from `at` to `top`. Returns the new top. */
  insert(values: unknown[], at: number, top: number, value: unknown): number {
    if (at === top) {
      values[top] = value;
      return top + 1;
    }
    const present = values[at];
    if (present instanceof Splice) {
      present.values.push(value);
    } else {
      values[at] = new Splice([present, value]);
      this.#count++;
    }
    return top;
  }

  /** Carries out the edits from `base` to `top`. Returns the new top. */
  settle(values: unknown[], base: number, top: number): number {
    return this.#count === 0 ? top : this.#expand(values, base, top);
  }

  #expand(values: unknown[], base: number, top: number): number {
    let end = base;
    for (const value of values.slice(base, top)) {
      if (value instanceof Splice) {
        for (const each of value.values.reverse()) values[end++] = each;
        this.#count--;
      } else {
        values[end++] = value;
      }
    }
    return end;
  }
}
