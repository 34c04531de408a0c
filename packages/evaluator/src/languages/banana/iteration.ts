import { chargeList, fail, type Native, native, type Stepper, Table, type Value } from "../../index.js";
import { typeName } from "./values.js";

/** The integers of a `range`, made one at a time. */
export class Counter implements Stepper {
  constructor(
    private value: number,
    public left: number,
    private readonly step: number,
  ) {}

  next(): number | undefined {
    if (this.left === 0) return undefined;
    const { value } = this;
    this.left--;
    this.value = value + this.step;
    return value;
  }
}

export function characters(text: string): string[] {
  chargeList(text.length);
  return [...text];
}

export function keysOf(hash: Table): Value[] {
  chargeList(hash.size);
  return hash.keys();
}

/** What `for` walks. */
export const iterate: Native = native("for", (source) => {
  if (Array.isArray(source) || source instanceof Counter) return source;
  if (typeof source === "string") return characters(source);
  return source instanceof Table ? keysOf(source) : fail(`not iterable: ${typeName(source)}`);
});
