import { chargeList, type Task, type Value } from "../../../../index.js";
import {
  apply,
  Dict,
  defineType,
  getter,
  isCallable,
  Keywords,
  type PyType,
  repr,
  reprOnce,
  str,
  Tuple,
  takeKeywords,
  typeError,
  typeName,
  unwrap,
} from "../../kernel/index.js";
import { showTypes, subscriptable } from "../../types/alias.js";
import { Wrapper, wrapperMembers } from "./wrapper.js";

class PartialCall extends Wrapper {
  constructor(
    readonly func: Value,
    readonly args: readonly Value[],
    readonly keywords: Dict,
  ) {
    super();
  }

  override get type(): PyType {
    return partialType;
  }

  override apply(args: Value[]): Value {
    return apply(this.func, this.complete(args));
  }

  override *task(args: Value[]): Task {
    return yield { apply: this.func, args: this.complete(args) };
  }

  private complete(args: readonly Value[]): Value[] {
    chargeList(this.args.length + args.length);
    const all = [...this.args, ...args];
    if (this.keywords.size === 0) return all;
    const given = takeKeywords(all);
    return Keywords.join(all, given === undefined ? this.keywords : merge(this.keywords, given.toDict()));
  }
}

function merge(first: Dict, second: Dict): Dict {
  return Dict.of([...first.entries(), ...second.entries()]);
}

function show(self: PartialCall): string {
  const keywords = self.keywords.entries().map(([name, value]) => `${str(name)}=${repr(value)}`);
  return showTypes([repr(self.func), ...self.args.map(repr), ...keywords], ", ", String);
}

export const partialType: PyType = defineType(
  "partial",
  () => ({
    ...wrapperMembers(),
    ...subscriptable(),
    "new(func, /, *args, **keywords)": (func: Value, args: Value[], keywords: Dict) => {
      if (!isCallable(func)) typeError("the first argument must be callable");
      if (!(func instanceof PartialCall) || func.dict.size > 0) return new PartialCall(func, args, keywords);
      chargeList(func.args.length + args.length);
      return new PartialCall(func.func, [...func.args, ...args], merge(func.keywords, keywords));
    },
    func: getter((self: PartialCall) => self.func),
    args: getter((self: PartialCall) => new Tuple(self.args)),
    keywords: getter((self: PartialCall) => self.keywords),
    "__repr__()": {
      raw: true,
      run: (whole: Value) => {
        const self = unwrap(whole) as PartialCall;
        return reprOnce(self, "...", () => `${self === whole ? "functools.partial" : typeName(whole)}(${show(self)})`);
      },
    },
  }),
  { module: "functools" },
);
