// Words the commonest slips in a `.g4` file better than a list of expected tokens can.

import type { Source } from "@patois/lexer";
import { fail } from "../../../grammar/error.js";
import type { ParseError, Token } from "../../../runtime/index.js";
import { parser } from "./parser.generated.js";

/** Throws a diagnostic of its own if it recognises the syntax error that the parser found. */
export function explainSlip(source: Source, { diagnostics, incomplete }: ParseError): void {
  const { start, line } = diagnostics[0]!.span;
  const range = source.lineRange(line);
  const before = source.text.slice(range.start, start);
  const after = source.text.slice(start, range.end);
  const here = source.span(start, Math.min(start + 1, source.text.length));
  if (after.startsWith("/*")) fail("unclosed-comment", "this comment is never closed", source.span(start, start + 2));
  if (/^'(?:[^'\\]|\\.)*\\?$/.test(after)) {
    fail("unclosed-string", "this literal is never closed", source.span(start, range.end));
  }
  if (after.startsWith("[")) fail("misplaced-set", "only a lexer rule can have a set of characters", here);
  if (incomplete) explainOpenCode(source);
  if (after.startsWith('"')) fail("bad-quotes", "a literal takes single quotes", here);
  if (after.startsWith("=>") || (after.startsWith(">") && before.endsWith("=")) || /^[!^]/.test(after)) {
    fail("old-notation", "this is ANTLR 3's notation, and Patois reads ANTLR 4's", here);
  }
  const head = after.startsWith(":") ? /(\w+)\s*$/.exec(source.text.slice(Math.max(0, start - 200), start)) : null;
  if (head !== null) {
    const from = start - head[0].length;
    fail(
      "unfinished-statement",
      `the statement before '${head[1]}' is unfinished`,
      source.span(from, from + head[1]!.length),
      ["look for a missing ';' or ')'"],
    );
  }
}

/** An action that is never closed swallows the rest of the text, so the parser stops far from the fault. */
function explainOpenCode(source: Source): void {
  let opener: Token | undefined;
  let depth = 0;
  for (const token of parser.tokenize(source.text, { recover: true })) {
    if (token.name === "_CODE_OPEN") opener = token;
    if (token.name.endsWith("CODE_OPEN")) depth++;
    else if (token.name === "_CODE_CLOSE" && token.end > token.start) depth--;
  }
  if (opener && depth > 0) fail("unclosed-action", "this '{' is never closed", source.span(opener.start, opener.end));
}
