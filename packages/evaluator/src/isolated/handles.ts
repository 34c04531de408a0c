// Functions, errors and exposed instances stay in their own process, and the other gets a stand-in.
//
// A stand-in that crosses back is the original again. When one is collected, the owner is told how many times its
// handle had arrived, and forgets the original unless more are on their way.

import type { Handle } from "./packing.js";

/** The objects that one process has lent to the other, and the stand-ins for those that it has borrowed. */
export class Handles {
  #lastId = 0;
  readonly #lent = new Map<number, { readonly value: object; count: number }>();
  readonly #lentIds = new WeakMap<object, number>();
  readonly #borrowed = new Map<number, Loan>();
  readonly #borrowedIds = new WeakMap<object, number>();
  readonly #collected: FinalizationRegistry<Loan>;

  constructor(giveBack: (id: number, count: number) => void) {
    this.#collected = new FinalizationRegistry((loan) => {
      if (this.#borrowed.get(loan.id) === loan) this.#borrowed.delete(loan.id);
      giveBack(loan.id, loan.count);
    });
  }

  /** The number by which the other process will know `value`. */
  lend(value: object): number {
    const id = this.#lentIds.get(value) ?? ++this.#lastId;
    this.#lentIds.set(value, id);
    this.#lent.set(id, { value, count: (this.#lent.get(id)?.count ?? 0) + 1 });
    return id;
  }

  original(id: number): object {
    return this.#lent.get(id)!.value;
  }

  takeBack(id: number, count: number): void {
    const entry = this.#lent.get(id)!;
    entry.count -= count;
    if (entry.count === 0) this.#lent.delete(id);
  }

  /** The stand-in for `id`, which `create` makes if there is none. */
  borrow(id: number, create: () => object): object {
    const loan = this.#borrowed.get(id);
    const known = loan?.standIn.deref();
    if (known !== undefined) {
      loan!.count++;
      return known;
    }
    const standIn = create();
    const fresh = { id, count: 1, standIn: new WeakRef(standIn) };
    this.#borrowed.set(id, fresh);
    this.#borrowedIds.set(standIn, id);
    this.#collected.register(standIn, fresh);
    return standIn;
  }

  /** The handle that takes `value` home, if it is a stand-in. */
  returned(value: object): Handle | undefined {
    const id = this.#borrowedIds.get(value);
    return id === undefined ? undefined : { kind: "returned", id };
  }
}

interface Loan {
  readonly id: number;
  readonly standIn: WeakRef<object>;
  count: number;
}
