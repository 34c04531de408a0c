// Deferred insertions and removals in the list of values that semantic actions work on.
//
// A reduction may have to remove a token's value, or insert a placeholder, before values that are already in the list.
// In `_list: [sign] item _list`, those are the whole rest of the list, so shifting them at each reduction would take
// quadratic time. Instead an edit puts a `Splice` in the place of one value. `settle` expands all the splices in a
// range at once, when an action needs those values.

/** Takes one place in the list, and stands for any number of values. */
class Splice {
  /** The values in reverse order, so that inserting at the front is a `push`. */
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
