// Lowering record literals.

import type { RecordNode, Node as Syntax } from "@patois/parser/calc";
import { allocate, GuestRecord, ir, type Lower, type Node, native, spend, type Value } from "../../index.js";
import type { Context } from "./context.js";
import { nameOf, reject, unquote } from "./literals.js";
import { excerpt } from "./values.js";

const BYTES_PER_RECORD = 256;
const BYTES_PER_FIELD = 48;

const makeRecord = native("record", (keys: readonly string[], values: readonly Value[]) => {
  spend(2 + keys.length);
  allocate(BYTES_PER_RECORD + BYTES_PER_FIELD * keys.length);
  return new GuestRecord(new Map(keys.map((key, i) => [key, values[i] as Value])));
});

/** `{ name: value }`. A key that is written twice is refused, since one of its values would be lost. */
export function record({ fields: { entries } }: RecordNode, lower: Lower<Syntax>, { fold }: Context): Node {
  const seen = new Set<string>();
  const keys = entries.map(({ fields: { key } }) => {
    const name = key.name === "STRING" ? unquote(key) : nameOf(key);
    if (seen.has(fold(name))) reject(key, "duplicate-field", `duplicate field '${excerpt(name)}'`);
    seen.add(fold(name));
    return name;
  });
  return ir.op(makeRecord, ir.constant(keys), ir.list(entries.map(({ fields }) => lower(fields.value))));
}
