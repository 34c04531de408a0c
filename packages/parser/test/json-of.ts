import { writeTree } from "../src/runtime/index.js";

/** The text of `JSON.stringify(tree)`, at any depth. */
export function jsonOf(tree) {
  let text = "";
  writeTree(tree, "json", (piece) => {
    text += piece;
  });
  return text;
}
