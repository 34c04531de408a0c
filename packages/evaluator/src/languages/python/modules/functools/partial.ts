import { chargeList, spend, type Task, type Value } from "../../../../index.js";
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
  typeOf,
  unwrap,
} from "../../kernel/index.js";
import { showTypes, subscriptable } from "../../types/alias.js";
import { pass, Wrapper, wrapperMembers } from "./wrapper.js";

class PartialCall extends Wrapper {
  constructor(
    public func: Value,
    public args: readonly Value[],
    public keywords: Dict,
  ) {
    super();
  }

  override get type(): PyType {
    return partialType;
  }

  override apply(args: Value[]): Value {
    return apply(this.func, this.complete(args));
  }

  call(args: Value[]): Value {
    return this.keywords.size === 0 ? pass(this.func, this.complete(args)) : this.apply(args);
  }

  override *task(args: Value[]): Task {
    return yield { apply: this.func, args: this.complete(args) };
  }

  private complete(args: readonly Value[]): Value[] {
    chargeList(this.args.length + args.length);
    const all = this.args.slice();
    for (const arg of args) all.push(arg);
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

function restore(self: PartialCall, state: Value): null {
  const parts = unwrap(state);
  if (!(parts instanceof Tuple) || parts.items.length !== 4) typeError("invalid partial state");
  const func = parts.items[0]!;
  const [args, keywords, attributes] = parts.items.slice(1).map((part) => unwrap(part) ?? new Dict());
  if (!(isCallable(func) && args instanceof Tuple && keywords instanceof Dict && attributes instanceof Dict))
    typeError("invalid partial state");
  // A partial that wrapped itself would recurse without ever reaching a function.
  for (let inner: Value = func; inner instanceof PartialCall; inner = inner.func) {
    spend(1);
    if (inner === self) typeError("invalid partial state");
  }
  Object.assign(self, { func, args: args.items, keywords });
  for (const [name, value] of attributes.entries()) self.dict.set(name, value);
  return null;
}

function reduce(whole: Value): Tuple {
  const { func, args, keywords, dict } = unwrap(whole) as PartialCall;
  const state = new Tuple([func, new Tuple(args), keywords, dict.size === 0 ? null : dict]);
  return new Tuple([typeOf(whole), new Tuple([func]), state]);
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
    "__reduce__()": { raw: true, run: reduce },
    "__setstate__(state, /)": restore,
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
