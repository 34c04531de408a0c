import { allocate, spend, type Task, type Value } from "../../../../index.js";
import { iteratorType, type Members, PyIterator, type PyType } from "../../kernel/index.js";

/** An item, or `undefined` after the last. */
export type Item = Value | undefined;
/** Works out the next item. The task yields wherever guest code may run, so that the code can wait for the host. */
export interface Step {
  readonly task: () => Task<Item>;
  /** The same with no generator, for a caller that cannot wait. */
  readonly direct: () => Item;
}

export class LazyIterator extends PyIterator {
  private readonly direct: () => Item;

  constructor(
    readonly type: PyType,
    private readonly step: Step,
  ) {
    super();
    this.direct = step.direct;
    allocate(256);
    spend(4);
  }

  next(): Item {
    spend(2);
    return this.direct();
  }

  override task(): Task<Item> {
    spend(2);
    return this.step.task();
  }
}

export function toolType(name: string, members: () => Members): PyType {
  return iteratorType(name, members, { module: "itertools" });
}

/** A class of iterators, from its Python signature and a function that takes the arguments and gives the step. */
export function lazyTool<Args extends unknown[]>(signature: string, start: (...args: Args) => Step): PyType {
  const name = signature.slice(0, signature.indexOf("("));
  const type: PyType = toolType(name, () => ({
    [signature.replace(name, "new")]: (...args: Args) => new LazyIterator(type, start(...args)),
  }));
  return type;
}
