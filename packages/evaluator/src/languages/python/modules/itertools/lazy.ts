import { allocate, finish, spend, type Task, type Value } from "../../../../index.js";
import { iteratorType, type Members, PyIterator, type PyType } from "../../kernel/index.js";

/** An item, or `undefined` after the last. */
export type Item = Value | undefined;
/** Works out the next item. It yields wherever guest code may run, so that the code can wait for the host. */
export interface Step {
  (): Task<Item>;
  /** The same with no generator, for a caller that cannot wait. */
  direct?: () => Item;
}

export function withDirect(step: Step, direct: () => Item): Step {
  step.direct = direct;
  return step;
}

export class LazyIterator extends PyIterator {
  constructor(
    readonly type: PyType,
    private readonly step: Step,
  ) {
    super();
    allocate(256);
    spend(4);
  }

  next(): Item {
    spend(2);
    const { direct } = this.step;
    return direct === undefined ? finish(this.step()) : direct();
  }

  override task(): Task<Item> {
    spend(2);
    return this.step();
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
