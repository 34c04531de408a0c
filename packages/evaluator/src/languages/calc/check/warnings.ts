// What calc allows, but is probably not what the writer meant.

import { type Diagnostic, PatoisError } from "@patois/lexer";
import type { Start } from "@patois/parser/calc";
import { diagnosticAt, MAX_REPORTS } from "./findings.js";
import { doubtfulNumerals } from "./numerals.js";

/** Comments, words, and the quoted texts in which `//` starts no comment. Other characters come one at a time. */
const PIECES =
  /(?:\/\/|#).*|\/\*[\s\S]*?\*\/|(["'`])(?:\\.|(?!\1).)*\1|“(?:\\.|[^”])*”|„(?:\\.|[^“”])*[“”]|‘(?:\\.|[^’])*’|[\p{ID_Continue}$]+|\S/gu;
const ENDS_OPERAND = /[\p{ID_Continue}$)\]`!%.]$/u;
const WORD = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
const KEYWORD = /^(?:and|or|not|in|if|then|else|mod|of|true|false|null)$/i;
/** Each comment that follows an operand is parsed, so their number is bounded. */
const MAX_COMMENTS = 1000;

type Parse = (text: string) => Start;

function isFormula(text: string, parse: Parse): boolean {
  try {
    const [first] = parse(text).children;
    return first !== undefined && first.name !== "assignment" && first.name !== "definition";
  } catch (error) {
    if (error instanceof PatoisError) return false;
    throw error;
  }
}

/** Finds each `//` that stands between two operands, where Python would divide. */
function divisions({ source }: Start, parse: Parse): Diagnostic[] {
  const { text } = source;
  if (!text.includes("//")) return [];
  const words = new Set<string>();
  const suspects: { start: number; before: string; after: string }[] = [];
  let before = "";
  let end = 0;
  for (const { 0: piece, index: start } of text.matchAll(PIECES)) {
    if (!piece.startsWith("//")) words.add(piece);
    else if (ENDS_OPERAND.test(before) && !/^#|^\/\//.test(before) && !KEYWORD.test(before)) {
      const after = piece.slice(2).trim().replace(/[,;]$/, "");
      if (!/[\r\n]/.test(text.slice(end, start))) suspects.push({ start, before, after });
    }
    before = piece;
    end = start + piece.length;
  }
  // In `rate = 0.25 // VAT`, a word that the program does not use is a remark on the number.
  const isRemark = (left: string, right: string): boolean =>
    /^\d/.test(left) && WORD.test(right) && right.length > 1 && !words.has(right);
  return suspects
    .slice(0, MAX_COMMENTS)
    .filter(({ before, after }) => !isRemark(before, after) && isFormula(after, parse))
    .map(({ start }) => ({
      severity: "warning",
      code: "comment-not-division",
      message: "'//' starts a comment, so the rest of this line is ignored",
      span: source.span(start, start + 2),
      hints: ["to divide and round down, write floor(a / b)", "for a comment with no warning, write '#'"],
    }));
}

/** Finds each formula whose value is lost, since a program's value is that of its last statement. */
function unusedValues({ children }: Start): Diagnostic[] {
  return children.slice(0, -1).flatMap((statement, i) => {
    // A call may be made for its effect on the host.
    if (/^(?:assignment|definition)$|call$/.test(statement.name)) return [];
    const { source, start } = children[i + 1]!;
    const hints = "+-−–".includes(source.text[start]!)
      ? ["to continue it, put a space after the next line's sign"]
      : [];
    return [diagnosticAt(statement, "warning", "unused-value", "the value of this formula is not used", hints)];
  });
}

/** The warnings that need no types. A script prints each formula's value, so none of them is lost. */
export function warningsOf(program: Start, script: boolean, parse: Parse): Diagnostic[] {
  const all = [...divisions(program, parse), ...doubtfulNumerals(program), ...(script ? [] : unusedValues(program))];
  return all.sort((a, b) => a.span.start - b.span.start).slice(0, MAX_REPORTS);
}
