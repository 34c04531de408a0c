import type { Expression } from "./nodes.js";
import type { With } from "./parser.generated.js";

/** One `context as target` of a `with` statement. */
export interface ContextItem {
  /** The expression that gives the context manager. */
  readonly context: Expression;
  /** The target after `as`, if there is one. */
  readonly target: Expression | undefined;
}

/** The context managers of a `with` statement. `with (a, b):` has two, though its tree holds one tuple. */
export function withItems(node: With): ContextItem[] {
  const { items } = node.fields;
  const first = items[0]!;
  if (items.length === 1 && first.name === "tuple" && !node.text.slice(0, first.start - node.start).includes("(")) {
    const contexts = first.fields.items;
    if (contexts.length > 0 && contexts.every(({ name }) => name !== "starred" && name !== "named_expression")) {
      return contexts.map((context) => ({ context, target: undefined }));
    }
  }
  return items.map((item) => (item.name === "with_item" ? item.fields : { context: item, target: undefined }));
}
