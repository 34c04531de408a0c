// Python values to JSON text.
// Open containers wait on a stack of our own, so the walk is one loop, which can stop for `default` and go on later.

import { currentRealm, numbers, spend, type Task, type Value } from "../../../../index.js";
import {
  call1,
  callMethod,
  chargeText,
  Dict,
  getAttribute,
  getItem,
  RecursionError,
  raise,
  repr,
  Tuple,
  toArray,
  toIndex,
  toText,
  truthy,
  typeError,
  typeName,
  unwrap,
  valueError,
} from "../../kernel/index.js";
import { reprFloat } from "../../types/numbers/float-text.js";
import { sortValues } from "../../types/sort.js";
import { Output } from "./output.js";

/** A container that is being written, or an object whose stand-in from `default` is. */
interface Open {
  readonly owner: Value;
  readonly values: readonly Value[];
  readonly names: readonly string[] | undefined;
  /** Empty for a stand-in. */
  readonly closer: "]" | "}" | "";
  written: number;
}

/** The options of a `JSONEncoder`. */
interface Options {
  readonly checksCycles: boolean;
  readonly asciiOnly: boolean;
  readonly allowsNan: boolean;
  readonly sorts: boolean;
  readonly skipsKeys: boolean;
  readonly itemSeparator: string;
  readonly keySeparator: string;
  readonly indent: string | undefined;
}

const PLAIN: Options = {
  checksCycles: true,
  asciiOnly: true,
  allowsNan: true,
  sorts: false,
  skipsKeys: false,
  itemSeparator: ", ",
  keySeparator: ": ",
  indent: undefined,
};

function optionsOf(encoder: Value): Options {
  const has = (option: string): boolean => truthy(getAttribute(encoder, option));
  const indent = unwrap(getAttribute(encoder, "indent"));
  return {
    checksCycles: has("check_circular"),
    asciiOnly: has("ensure_ascii"),
    allowsNan: has("allow_nan"),
    sorts: has("sort_keys"),
    skipsKeys: has("skipkeys"),
    itemSeparator: toText(getAttribute(encoder, "item_separator"), "separator"),
    keySeparator: toText(getAttribute(encoder, "key_separator"), "separator"),
    indent:
      indent === null ? undefined : typeof indent === "string" ? indent : repeat(" ", Math.max(toIndex(indent), 0)),
  };
}

/** Up to this depth, a cycle is sought on the stack itself. */
const SHALLOW = 16;

class Writer {
  readonly output = new Output();
  private readonly stack: Open[] = [];
  private deepOwners: Set<Value> | undefined = undefined;
  private level = 0;
  private readonly mostOpen = currentRealm().recursionLimit;

  constructor(private readonly options: Options) {}

  /** Writes `first` and all that remains after it. It stops early to return an object that needs a stand-in. */
  run(first: Value): Value | undefined {
    const { stack, options, output } = this;
    for (let value = first; ; ) {
      spend(1);
      const inner = typeof value === "object" ? unwrap(value) : value;
      if (typeof inner === "string") output.quote(inner, options.asciiOnly);
      else {
        const simple = this.scalar(inner);
        if (simple !== undefined) output.write(simple);
        else if (!this.enter(value, inner)) return value;
      }

      let open: Open;
      for (;;) {
        if (stack.length === 0) return undefined;
        open = stack[stack.length - 1]!;
        if (open.written < open.values.length) break;
        this.leave(open);
      }
      if (open.written > 0) output.write(options.itemSeparator);
      this.newLine();
      if (open.names !== undefined) {
        output.quote(open.names[open.written]!, options.asciiOnly);
        output.write(options.keySeparator);
      }
      value = open.values[open.written++]!;
    }
  }

  /** Opens a container, or else notes that `owner` is being written and returns false. */
  private enter(owner: Value, inner: Value): boolean {
    const { stack } = this;
    if (this.options.checksCycles) this.checkForCycle(owner);
    if (stack.length >= this.mostOpen) {
      raise(RecursionError, "maximum recursion depth exceeded while encoding a JSON object");
    }
    const items = Array.isArray(inner) ? inner : inner instanceof Tuple ? inner.items : undefined;
    if (items === undefined && !(inner instanceof Dict)) {
      stack.push({ owner, values: [], names: undefined, closer: "", written: 0 });
      return false;
    }
    this.output.write(items === undefined ? "{" : "[");
    stack.push(items ? { owner, values: items, names: undefined, closer: "]", written: 0 } : this.members(owner));
    this.level++;
    return true;
  }

  private checkForCycle(owner: Value): void {
    const { stack } = this;
    let isOpen = false;
    for (let i = 0; i < stack.length && i < SHALLOW; i++) isOpen ||= stack[i]!.owner === owner;
    if (stack.length >= SHALLOW) {
      this.deepOwners ??= new Set();
      isOpen ||= this.deepOwners.has(owner);
      this.deepOwners.add(owner);
    }
    if (isOpen) valueError("Circular reference detected");
  }

  private leave(open: Open): void {
    this.stack.pop();
    if (this.stack.length >= SHALLOW) this.deepOwners?.delete(open.owner);
    if (open.closer === "") return;
    this.level--;
    if (open.written > 0) this.newLine();
    this.output.write(open.closer);
  }

  private newLine(): void {
    const { indent } = this.options;
    if (indent !== undefined) this.output.write(`\n${repeat(indent, this.level)}`);
  }

  /** The text of `None`, a `bool` or a number. */
  private scalar(value: Value): string | undefined {
    if (Number.isSafeInteger(value) || value === null || typeof value === "boolean") return `${value}`;
    if (!numbers.isNumeric(value)) return undefined;
    if (numbers.isInteger(value)) return repr(value);
    const number = numbers.toNumber(value);
    if (Number.isFinite(number)) return reprFloat(number);
    return this.options.allowsNan ? String(number) : valueError("Out of range float values are not JSON compliant");
  }

  private members(owner: Value): Open {
    const { sorts, skipsKeys } = this.options;
    const keys = owner instanceof Dict ? owner.keys() : undefined;
    if (keys?.every((key) => typeof key === "string")) {
      const dict = owner as Dict;
      const names = sorts ? (sortValues(keys) as string[]) : keys;
      const values = dict.values();
      for (let i = 0; sorts && i < names.length; i++) values[i] = dict.get(names[i]!)!;
      return { owner, values, names, closer: "}", written: 0 };
    }
    const names: string[] = [];
    const values: Value[] = [];
    for (const [key, value] of owner instanceof Dict && !sorts ? owner.entries() : itemsOf(owner, sorts)) {
      const inner = unwrap(key);
      const name = typeof inner === "string" ? inner : this.scalar(inner);
      if (name !== undefined) {
        names.push(name);
        values.push(value);
      } else if (!skipsKeys) typeError(`keys must be str, int, float, bool or None, not ${typeName(key)}`);
    }
    return { owner, values, names, closer: "}", written: 0 };
  }
}

function repeat(text: string, count: number): string {
  chargeText(text.length * count);
  return text.repeat(count);
}

function itemsOf(mapping: Value, sorted: boolean): [Value, Value][] {
  const items = toArray(callMethod(mapping, "items"));
  if (sorted) callMethod(items, "sort");
  return items.map((item) => [getItem(item, 0), getItem(item, 1)]);
}

/** `encoder` is a `JSONEncoder`, which is read for its options unless they are known to be the defaults. */
export function encode(root: Value, encoder: Value, isPlain: Value = false): string {
  const writer = new Writer(isPlain === true ? PLAIN : optionsOf(encoder));
  for (let odd = writer.run(root); odd !== undefined; ) odd = writer.run(call1(getAttribute(encoder, "default"), odd));
  return writer.output.finish();
}

/** `encode` as a task. */
export function* encoding(root: Value, encoder: Value, isPlain: Value = false): Task {
  const writer = new Writer(isPlain === true ? PLAIN : optionsOf(encoder));
  for (let odd = writer.run(root); odd !== undefined; ) {
    odd = writer.run(yield { apply: getAttribute(encoder, "default"), args: [odd] });
  }
  return writer.output.finish();
}
