// Parses the notation with its own tables, and words the commonest slips better than a list of expected tokens can.

import type { Source, Span } from "@patois/lexer";
import { fail, GrammarError } from "../../grammar/error.js";
import { ParseError } from "../../runtime/index.js";
import { parse, type Root } from "./parser.generated.js";
import { explainHabit, inPlainWords } from "./slips.js";

const UNCLOSED = /^(?:(["'])(?:(?!\1)[^\\]|\\.)*|\/(?:[^/\\[]|\\.|\[(?:[^\]\\]|\\.)*(?:\]|$))*)\\?$/;

/** @throws GrammarError */
export function parseNotation(source: Source): Root {
  try {
    const root = parse(source.text, { file: source.file });
    checkCommentsClosed(source, root.children.at(-1)?.end ?? 0);
    return root;
  } catch (thrown) {
    if (!(thrown instanceof ParseError)) throw thrown;
    explainSlip(source, thrown.diagnostics[0]!.span);
    throw new GrammarError(thrown.diagnostics.map(inPlainWords));
  }
}

/** Throws a diagnostic of its own if it recognises the syntax error at the given place. */
function explainSlip(source: Source, { start, line }: Span): void {
  explainHabit(source, start, line);
  const range = source.lineRange(line);
  const before = source.text.slice(range.start, start);
  const after = source.text.slice(start, range.end);
  if (UNCLOSED.test(after)) {
    const kind = after.startsWith("/") ? "regex" : "string";
    fail(`unclosed-${kind}`, `this ${kind} is never closed`, source.span(start, range.end));
  }
  const head = /^\s*\??([A-Za-z_]\w*)\s*$/.exec(before)?.[1];
  if (head !== undefined && after.startsWith(":")) {
    const from = range.start + before.indexOf(head);
    fail(
      "unfinished-statement",
      `the statement before '${head}' is unfinished`,
      source.span(from, from + head.length),
      ["look for a '(' or '{' that is never closed"],
    );
  }
  const name = /^\??([A-Za-z_]\w*)\b(?!\s*[:{])/.exec(after);
  if (name !== null && before.trim() === "") {
    fail("missing-colon", `expected ':' after '${name[1]}'`, source.span(start, start + name[0].length));
  }
}

/** An open comment swallows the rest of the text, so it can only stand after the last statement. */
function checkCommentsClosed(source: Source, from: number): void {
  const outside = /\/\/.*|\/\*/g;
  const inside = /\/\*|\*\//g;
  const open: number[] = [];
  for (let offset = from; ; ) {
    const marks = open.length > 0 ? inside : outside;
    marks.lastIndex = offset;
    const mark = marks.exec(source.text);
    if (mark === null) break;
    offset = marks.lastIndex;
    if (mark[0] === "/*") open.push(mark.index);
    else open.pop();
  }
  const [first] = open;
  if (first !== undefined) fail("unclosed-comment", "this comment is never closed", source.span(first, first + 2));
}
