// A loop that fills an array with one value, such as `for (i in range(n)) { append(table, 0); }`.
//
// That is how a program makes an array of a given length. V8 would copy the array each time that it grew by half, and
// a large one to memory fresh from the system. So a long loop of this form is done in one piece, for the same charges.

import type { For, Node as Syntax } from "@patois/parser/banana";
import { allocate, Counter, ir, type Lower, type Node, native, spend, type Value } from "../../index.js";
import { appender, ITEM_BYTES } from "./builtins/collections.js";

/** A shorter array grows cheaply in V8's young generation, and V8 would make a longer one a hash table. */
const SHORTEST = 4096;
const LONGEST = 2 ** 24;
const UNBOUND = {};
const ATOMS = new Set(["NAME", "INTEGER", "FLOAT", "true", "false", "null"]);

function fill(count: number, list: Value[], item: Value): Value {
  spend(count);
  allocate(ITEM_BYTES * count);
  const start = list.length;
  list.length += count;
  list.fill(item, start);
  return [];
}

/** Gives what is left for the loop to walk. A name that is not bound comes as `UNBOUND`. */
const filling = native("for", (source, callee, list, item) =>
  source instanceof Counter &&
  source.left >= SHORTEST &&
  callee === appender &&
  Array.isArray(list) &&
  list.length + source.left <= LONGEST &&
  item !== UNBOUND
    ? fill(source.left, list, item)
    : source,
);

/** The source of `loop`, which first does all of the loop's work if it can. */
export function withFilling({ fields: { name, body } }: For, source: Node, lower: Lower<Syntax>): Node {
  const { statements } = body.fields;
  const call = statements[0];
  if (statements.length !== 1 || call?.name !== "call" || call.fields.callee.text !== "append") return source;
  const parts = [call.fields.callee, ...call.fields.arguments];
  if (parts.length !== 3 || !parts.every((part) => ATOMS.has(part.name) && part.value !== name.value)) return source;
  const values = parts.map((part) => (part.name === "NAME" ? ir.get(part.value, ir.constant(UNBOUND)) : lower(part)));
  return ir.call(ir.constant(filling), [source, ...values]);
}
