import { Counter, chargeList, fail, type Native, native, Table, type Value } from "../../index.js";
import { typeName } from "./values.js";

export function characters(text: string): string[] {
  chargeList(text.length);
  return [...text];
}

export function keysOf(hash: Table): Value[] {
  chargeList(hash.size);
  return hash.keys();
}

function itemsOf(source: Value): Value {
  if (Array.isArray(source) || source instanceof Counter) return source;
  if (typeof source === "string") return characters(source);
  return source instanceof Table ? keysOf(source) : fail(`not iterable: ${typeName(source)}`);
}

/** What `for` walks. */
export const iterate: Native = native("for", itemsOf, {
  inline: (js, general, source) =>
    js`${Array.isArray}(${source})||${source} instanceof ${Counter}?${source}:${general}`,
});
