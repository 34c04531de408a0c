import { Callable, directMask, spend, type Task, type Value } from "../../../../index.js";
import { apply, Builtin, Dict, getter, Keywords, type Members, parseSignature } from "../../kernel/index.js";

function enter(this: Wrapper, ...args: Value[]): Value {
  return this.call(args);
}

/** Calls `func` with positional arguments, on its fast path where it has one. The array is left as it is. */
export function pass(func: Value, args: Value[]): Value {
  const isDirect = func instanceof Callable && func.direct & directMask(args.length, args.length);
  return isDirect ? func.entry(...args) : apply(func, args.slice());
}

/** A callable object with attributes of its own. As a `Builtin`, it is handed its arguments with no detour. */
export abstract class Wrapper extends Builtin {
  readonly dict: Dict = new Dict();

  constructor() {
    super(parseSignature("wrapper(*args, **kwargs)"), () => null);
    spend(4);
    this.direct = directMask(0, Number.POSITIVE_INFINITY);
    this.entry = enter;
  }

  /** `apply` for arguments that are all positional, in an array that nothing else holds. */
  abstract call(args: Value[]): Value;
  abstract override apply(args: Value[]): Value;
  abstract override task(args: Value[]): Task;
}

export function wrapperMembers(): Members {
  return {
    __dict__: getter((self: Wrapper) => self.dict),
    "__call__(*args, **kwargs)": {
      run: (self: Wrapper, args: Value[], kwargs: Dict) => self.apply(Keywords.join(args, kwargs)),
      task: (self: Wrapper, args: Value[], kwargs: Dict) => self.task(Keywords.join(args, kwargs)),
    },
  };
}
