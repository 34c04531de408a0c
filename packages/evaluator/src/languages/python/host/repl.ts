import { parse } from "@patois/parser/python";
import { ParseError } from "@patois/parser/runtime";
import { currentRealm, type ReplStyle, type Value } from "../../../index.js";
import { repr } from "../kernel/index.js";
import { membersOf } from "./members.js";

const COMPOUND = new Set(["if", "while", "for", "try", "with", "match", "function_def", "class_def"]);
/** The unfinished things that an empty line does not end. */
const STILL_OPEN = /was never closed|unterminated triple-quoted/;

function continues(entry: string): boolean {
  const endsBlock = entry.endsWith("\n");
  try {
    const last = parse(entry).fields.statements.at(-1);
    return last !== undefined && COMPOUND.has(last.name) && !endsBlock;
  } catch (error) {
    return (
      error instanceof ParseError && error.incomplete && (!endsBlock || STILL_OPEN.test(error.diagnostics[0]!.message))
    );
  }
}

/** Comments, strings, which may be unfinished, and any other one character. */
const PIECES = /#[^\n]*|("""|''')(?:\\.|[^\\])*?(?:\1|\\?$)|(["'])(?:\\.|[^\\\n])*?(?:\2|(?=\n)|\\?$)|\\\n|./gs;

/** A block is indented a level further than its header's first line. Any other line goes under the one before it. */
function indent(before: string): string {
  const marginAt = (start: number): string => /^[ \t]*/.exec(before.slice(start))![0];
  let [statement, brackets, last] = [0, 0, ""];
  // The line break goes into a string that is still open, and white space after it would change the string.
  const pieces = [...`${before}\n`.matchAll(PIECES)];
  if (pieces.pop()![1] !== undefined) return "";
  for (const { 0: piece, index } of pieces) {
    if ("([{".includes(piece)) brackets++;
    else if (")]}".includes(piece)) brackets--;
    if (piece === "\n" && brackets <= 0) [statement, last] = [index + 1, ""];
    else if (/^[^#\s]/.test(piece)) last = piece;
  }
  if (brackets > 0) return marginAt(before.lastIndexOf("\n") + 1);
  const margin = marginAt(statement);
  return last === ":" ? margin + (margin.includes("\t") ? "\t" : "    ") : margin;
}

export const repl: ReplStyle = { prompts: [">>> ", "... "], continues, indent, members: membersOf };

/** What to echo for a value, which `_` then holds. */
export function show(value: Value): string | undefined {
  if (value === null) return undefined;
  const text = repr(value);
  currentRealm().globals.cell("_").value = value;
  return text;
}
