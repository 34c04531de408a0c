// Refuses what the grammar lets through and Python does not, short of what depends on scopes.

import { parseError, refuse } from "../errors/fault.js";
import { nameFault } from "../errors/tokens.js";
import type { Node, Root, Try } from "../parser.generated.js";
import { checkMatch } from "./patterns.js";
import { checkArguments, checkParameters } from "./signatures.js";
import { checkString, isPlainString } from "./strings.js";
import { checkAnnotated, checkAssign, checkAugmented, checkTarget } from "./targets.js";

const TAKES_STARRED = new Set<Node["name"]>(["tuple", "list", "set", "call", "class_def", "star_parameter"]);

/**
 * The blocks that start at the offsets in `valid` are passed over.
 * @throws ParseError
 */
export function check(root: Root, valid?: ReadonlySet<number>): void {
  const { source } = root;
  const { text } = source;
  const nul = text.indexOf("\0");
  if (nul >= 0)
    throw parseError(source, { message: "source code cannot contain null bytes", start: nul, end: nul + 1 });
  const checksNames = /[^\0-\x7f]/.test(text);
  const pending: Node[] = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === "token") {
      const fault = checksNames && node.name === "NAME" && nameFault(node.value, node.start);
      if (fault) throw parseError(source, fault);
      // Most keywords may follow a number with no space between, but not this one.
      if (node.name === "INTEGER" && text.startsWith("as", node.end)) refuse(node, "invalid decimal literal");
      continue;
    }
    if (node.name === "string" && isPlainString(node)) continue;
    checkNode(node);
    const { children } = node;
    for (let i = children.length - 1; i >= 0; i--) {
      const child = children[i]!;
      const { name } = child;
      if (name === "starred" && !TAKES_STARRED.has(node.name)) refuse(child, "can't use starred expression here");
      if (name !== "block" || !valid?.has(child.start)) pending.push(child);
    }
  }
  // A backslash on the last line, unless it is in a comment, joins that line to nothing.
  const tail = text.slice(root.end);
  if (
    /\\(?:\r\n?|\n)$/.test(tail) &&
    !tail
      .trimEnd()
      .split(/[\r\n]/)
      .at(-1)!
      .includes("#")
  ) {
    throw parseError(source, { message: "unexpected EOF while parsing", start: text.length, end: text.length });
  }
}

function checkNode(node: Node): void {
  switch (node.name) {
    case "assign":
      checkAssign(node);
      break;
    case "augmented_assign":
      checkAugmented(node);
      break;
    case "annotated_assign":
      checkAnnotated(node);
      break;
    case "for":
    case "comprehension":
    case "with_item":
      checkTarget(node.fields.target, "assign to");
      break;
    case "delete":
      for (const target of node.fields.targets) checkTarget(target, "delete");
      break;
    case "call":
    case "class_def":
      checkArguments(node.fields.arguments);
      break;
    case "function_def":
    case "lambda":
      checkParameters(node.fields.parameters);
      break;
    case "string":
      checkString(node);
      break;
    case "try":
      checkHandlers(node);
      break;
    case "match":
      checkMatch(node);
      break;
  }
}

function checkHandlers({ fields: { handlers } }: Try): void {
  for (const handler of handlers) {
    const { star, type } = handler.fields;
    if (!star !== !handlers[0]!.fields.star)
      refuse(handler, "cannot have both 'except' and 'except*' on the same 'try'");
    if (!type && handler !== handlers.at(-1)) refuse(handler, "default 'except:' must be last");
  }
}
