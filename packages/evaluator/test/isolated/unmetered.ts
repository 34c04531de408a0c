// A language whose built-ins escape the meter. A program is the name of one of them.

import { defineLanguage, ir, native } from "@patois/evaluator";
import { createParser } from "@patois/parser";

const kept = [];
const forever = (step) => () => {
  for (;;) step();
};
const actions = {
  pid: () => process.pid,
  spin: forever(() => {}),
  objects: forever(() => kept.push({ items: [kept.length] })),
  strings: forever(() => kept.push(`${"x".repeat(1e8)}${kept.length}`.toUpperCase())),
  buffers: forever(() => kept.push(new Uint8Array(1e7).fill(1))),
  array: () => "x".repeat(2 ** 27 + 9).split("").length,
  exit: () => process.exit(3),
};

export default defineLanguage({
  name: "unmetered",
  parser: createParser("start: NAME\nNAME: /[a-z]+/"),
  lower: (tree) => ir.call(ir.constant(native(tree.text, actions[tree.text])), []),
});
