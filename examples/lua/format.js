// A formatter in the manner of gofmt: the author chooses the line breaks, and it chooses the indentation and spaces.
// It writes every token of `tokensOf` but the white space, so it cannot lose a comment.

import { nodeAt, select, tokensOf } from "@patois/parser/tree";
import { lua } from "./parser.js";

const INDENT = "  ";
const BRACKETS = new Set(["(", "[", "{"]);
const OPENERS = new Set([...BRACKETS, "function", "if", "then", "elseif", "else", "while", "for", "do", "repeat"]);
const CLOSERS = new Set([")", "]", "}", "then", "elseif", "else", "end", "until"]);

/** The formatted text. Throws a `ParseError` if it is not Lua. */
export function format(text) {
  const tree = lua.parse(text);
  const statements = new Set(select(tree, "block > *").map(({ start }) => start));
  /** The brackets and keywords that are open, each with the level of the line that it belongs to. */
  const open = [];
  let result = "";
  let level = 0;
  let breaks = 0;
  let previous;
  for (const token of tokensOf(tree)) {
    const { value, start, ignored } = token;
    if (value.trim() === "") {
      breaks += value.match(/\r\n?|\n/g)?.length ?? 0;
      continue;
    }
    const owner = nodeAt(tree, start);
    const closed = CLOSERS.has(value) || (value === "do" && owner.name !== "do") ? open.pop() : undefined;
    if (previous && breaks > 0) {
      const outer = open.at(-1);
      const continues = !ignored && !statements.has(start) && !BRACKETS.has(outer?.value);
      const inHead = ["if", "elseif", "while", "for"].includes(outer?.value);
      level = closed?.level ?? (outer ? outer.level + 1 : 0) + Number(continues && !inHead);
      result += "\n".repeat(Math.min(breaks, 2)) + INDENT.repeat(level);
    } else if (previous && isSpaced(previous, { ...token, owner })) {
      result += " ";
    }
    if (OPENERS.has(value)) open.push({ value, level: closed?.level ?? level });
    result += value;
    previous = { ...token, owner };
    breaks = 0;
  }
  return result && `${result}\n`;
}

/** Whether a space goes between two tokens on one line. The `owner` of a token is the innermost node that holds it. */
function isSpaced(left, right) {
  if (left.ignored || right.ignored) return true;
  // Without a space, these would begin a comment or a long string.
  if (["--", "[["].includes(left.value + right.value[0])) return true;
  if (left.owner.parent.name === "unary" && left.owner === left.owner.parent.fields.operator)
    return left.value === "not";
  if (["(", "[", ".", ":"].includes(left.value) || [")", "]", ".", ":", ",", ";"].includes(right.value)) return false;
  if (right.value === "(") return right.owner.name === "group";
  if (right.value === "[") return right.owner.name !== "index";
  if (right.value === "}") return left.value !== "{";
  const within = (node) =>
    ["label", "attribute"].includes(node.name) && node.start <= left.start && right.end <= node.end;
  return !within(left.owner) && !within(right.owner);
}
