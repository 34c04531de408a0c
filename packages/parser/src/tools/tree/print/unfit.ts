// Finds the place to blame when a tree has no derivation.

import type { PatoisError } from "@patois/lexer";
import { type Datum, misfit } from "./data.js";
import type { Shape } from "./derive.js";
import { bit, NO_CHILD, type Tries } from "./tries.js";

const MAX_EXPECTED = 8;

/** Follows the children at which the parses stopped, down to the first node whose own children are at fault. */
export function unfit(top: Datum, topShape: Shape, { kinds }: Tries): PatoisError {
  let node = top;
  let shape = topShape;
  for (;;) {
    const isWrapper = shape.children.length === 1 && shape.results.size === 0;
    const child = shape.children[shape.reached];
    if (child?.status !== "failed" && !(isWrapper && shape.children[0]!.status === "failed")) break;
    const index = isWrapper ? 0 : shape.reached;
    node = node.children[index]!;
    shape = shape.children[index]!;
  }
  const found = node.children[shape.reached];
  const names = kinds.flatMap(({ name }, kind) =>
    kind !== NO_CHILD && shape.expected & bit(kind) ? [name || "null"] : [],
  );
  const listed = names.length > MAX_EXPECTED ? [...names.slice(0, MAX_EXPECTED - 1), "others"] : names;
  const expected = listed.length > 1 ? `${listed.slice(0, -1).join(", ")} or ${listed.at(-1)}` : listed[0];
  if (found === undefined) {
    const lack = expected
      ? `lacks a child at its end: expected ${expected}`
      : "cannot be written so that it reads back";
    return misfit(node, `'${node.name}' ${lack}`);
  }
  const name = found.name || "null";
  const within = node === top ? "" : ` in '${node.name}'`;
  if (node === top || shape.expected & bit(found.kind)) {
    return misfit(found, `${name} would be read otherwise${within}, and the grammar has no brackets for it there`);
  }
  return misfit(
    found,
    expected ? `expected ${expected}${within}, found ${name}` : `'${node.name}' has too many children`,
  );
}
