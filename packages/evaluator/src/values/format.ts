import { Float, numbers } from "../numbers/tower.js";
import { Callable } from "../runtime/callable.js";
import { HostRecord } from "../runtime/host-record.js";
import { allocate } from "../runtime/meter/memory.js";
import { spend } from "../runtime/meter/steps.js";
import type { Value } from "../runtime/value.js";
import { Table } from "./table.js";

interface Open {
  readonly identity: object;
  /** Items, or keys and values in turn. */
  readonly parts: readonly Value[];
  readonly isList: boolean;
  index: number;
}

function plainly(value: Value): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return numbers.digits(value);
  if (value instanceof Float)
    return /e/.test(String(value.value)) ? String(value.value) : `${Object.is(value.value, -0) ? "-0" : value.value}.0`;
  if (value instanceof Callable) return `<function ${value.name}>`;
  return typeof value === "object" && value !== null ? "<object>" : String(value);
}

function opened(value: Value): Open | undefined {
  if (Array.isArray(value)) return { identity: value, parts: value, isList: true, index: 0 };
  if (value instanceof Map) return { identity: value, parts: [...value].flat(), isList: false, index: 0 };
  if (value instanceof Table) {
    const [keys, values] = [value.keys(), value.values()];
    const parts: Value[] = [];
    for (let i = 0; i < keys.length; i++) parts.push(keys[i] as Value, values[i] as Value);
    return { identity: value, parts, isList: false, index: 0 };
  }
  if (!(value instanceof HostRecord)) return undefined;
  const parts = value.keys().flatMap((key) => [key, value.get(key) ?? null]);
  return { identity: value.target, parts, isList: false, index: 0 };
}

/**
 * Writes a value as `[1, {"a": 2}]`, at any depth, with `[...]` for a cycle, and charges for the work.
 * `spell` may write any value that is not a list or a record in its own way.
 */
export function formatValue(root: Value, spell?: (value: Value) => string | undefined): string {
  const stack: Open[] = [];
  const inside = new Set<object>();
  let text = "";
  for (let value = root; ; ) {
    // The cycle test comes first, because listing a record's parts only to print `{...}` would be uncharged work.
    const isCycle = typeof value === "object" && inside.has(value instanceof HostRecord ? value.target : value!);
    const open = isCycle ? undefined : opened(value);
    let piece: string;
    if (isCycle) piece = Array.isArray(value) ? "[...]" : "{...}";
    else if (open === undefined) piece = spell?.(value) ?? plainly(value);
    else {
      piece = open.isList ? "[" : "{";
      stack.push(open);
      inside.add(open.identity);
    }
    spend(1 + piece.length / 64);
    allocate(64 + piece.length, text.length + piece.length);
    text += piece;

    let top = stack.at(-1);
    for (; top !== undefined && top.index === top.parts.length; top = stack.at(-1)) {
      text += top.isList ? "]" : "}";
      inside.delete(stack.pop()!.identity);
    }
    if (top === undefined) return text;
    if (top.index > 0) text += top.isList || top.index % 2 === 0 ? ", " : ": ";
    value = top.parts[top.index++] as Value;
  }
}
