import { spend, type Task, type Value } from "../../../../index.js";
import { Builtin, Dict, getter, Keywords, type Members, parseSignature } from "../../kernel/index.js";

/** A callable object with attributes of its own. As a `Builtin`, it is handed its arguments with no detour. */
export abstract class Wrapper extends Builtin {
  readonly dict: Dict = new Dict();

  constructor() {
    super(parseSignature("wrapper(*args, **kwargs)"), () => null);
    spend(4);
  }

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
