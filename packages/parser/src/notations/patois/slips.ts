// The habits that authors bring from other grammar notations.

import type { Diagnostic, Source } from "@patois/lexer";
import { fail } from "../../grammar/error.js";

const HABITS: readonly (readonly [pattern: RegExp, message: string, hint: string])[] = [
  [/^;/, "a definition needs no ';'", "remove it; a definition ends with its line"],
  [/^\[/, "square brackets are not part of the notation", "write (x)? for an optional part, or /[a-z]/ for characters"],
  [/^<\w+>/, "a name needs no angle brackets", "write the name alone"],
  [/^\.\./, "a range of characters is written as a regex", "write /[a-z]/"],
  [/^\/\s/, "alternatives are separated by '|'", "write a | b"],
  [
    /^%(?!(?:ignore|left|right|nonassoc|prec|soft|indent|import|extend|override|name|highlight|general)\b)\w*/,
    "unknown directive",
    "the directives are %ignore, %left, %right, %nonassoc, %prec, %soft, %indent, %import, %extend, %override, %name, %highlight and %general",
  ],
];

/** Habits that the parser notices only further on in the line. Each pattern ends where the syntax error begins. */
const EARLIER_HABITS: typeof HABITS = [
  [/#\s*\w+\s+$|#\s*$/, "'#' begins a lexer mode, not a comment", "begin a comment with '//'"],
  [
    /%import\s+$/,
    "%import takes a path in quotes",
    'write %import "../../generator/checks/file.patois" (name), or use a built-in such as @NUMBER',
  ],
  [/\{$/, "braces hold the arguments of a template", "to repeat, write x ~ 3 or x ~ 2..5"],
  [/(?<=\s)\{[^{}]*$/, "a grammar holds no code", "remove the braces, and give the actions to parser.transform"],
];

const MAX_LOOK_BACK = 200;

const TOKEN_NAMES: ReadonlyMap<string, string> = new Map([
  ["RULE_HEAD", "a rule"],
  ["TERMINAL_HEAD", "a terminal's definition"],
  ["NAME", "a name"],
  ["BUILTIN", "a built-in"],
  ["STRING", "a string"],
  ["REGEX", "a regex"],
]);

/** Rewords a syntax error without the notation's own names for its tokens. */
export function inPlainWords(diagnostic: Diagnostic): Diagnostic {
  const reword = (list: string): string => list.replace(/\b[A-Z_]+\b/g, (name) => TOKEN_NAMES.get(name) ?? name);
  return { ...diagnostic, message: diagnostic.message.replace(/^expected .*?, found /, reword) };
}

const USAGES: ReadonlyMap<string, readonly [takes: string, example: string]> = new Map([
  ["name", ["one rule or terminal, and then its name in quotes", '%name value "a value"']],
  ["highlight", ["a kind, and then terminals", '%highlight keyword "true" BOOL']],
  ["extend", ["a definition", '%extend statement: "stop"']],
  ["override", ["a definition", '%override statement: "stop"']],
]);

/** Throws if the syntax error at `start` is in a priority, or in a directive whose form is easy to get wrong. */
function explainDirective(source: Source, start: number, line: { start: number; end: number }): void {
  const text = source.text.slice(line.start, line.end);
  const head = /^(\s*(?:%(?:extend|override)\s+)?)(\??\w+)(\.[^\s:{]*)(\{[\w\s,]*\})?[ \t]*:/.exec(text);
  if (head !== null && start < line.start + head[0].length) {
    const [, before, name, priority, parameters = ""] = head;
    const from = line.start + before!.length + name!.length;
    fail(
      "bad-priority",
      "a priority is a whole number, just before the ':'",
      source.span(from, from + priority!.length),
      [`write '${name}${parameters}.2:'`],
    );
  }
  // A directive that lacks an operand is noticed only at the next token, which may be on a later line.
  const own = source.text.slice(line.start, start);
  const from = source.text.slice(0, start).trimEnd().lastIndexOf("\n") + 1;
  const written = source.text.slice(from, start);
  const incomplete = /^\s*%(?:(name|highlight)(?:\s+\S+)?|(extend|override))\s*$/.exec(written);
  const directive = /^\s*%name\b/.test(own) ? "name" : incomplete?.slice(1).find(Boolean);
  if (directive === undefined) return;
  const [takes, example] = USAGES.get(directive)!;
  const at = from + written.indexOf("%");
  fail("bad-directive", `%${directive} takes ${takes}`, source.span(at, at + directive.length + 1), [
    `for example: ${example}`,
  ]);
}

/** Throws if the syntax error at `start` comes of such a habit. */
export function explainHabit(source: Source, start: number, line: number): void {
  const range = source.lineRange(line);
  explainDirective(source, start, range);
  const definition = /^(\s*\??(\w+)\s*)(::=|:=|=|<-|->)/.exec(source.text.slice(range.start, range.end));
  if (definition !== null && start <= range.start + definition[0].length) {
    const span = source.span(range.start + definition[1]!.length, range.start + definition[0].length);
    fail("missing-colon", `expected ':' after '${definition[2]}', found '${definition[3]}'`, span);
  }
  for (const [pattern, message, hint] of HABITS) {
    const found = pattern.exec(source.text.slice(start, range.end));
    if (found !== null) fail("foreign-notation", message, source.span(start, start + found[0].length), [hint]);
  }
  const from = Math.max(range.start, start - MAX_LOOK_BACK);
  for (const [pattern, message, hint] of EARLIER_HABITS) {
    const found = pattern.exec(source.text.slice(from, start));
    if (found === null) continue;
    fail("foreign-notation", message, source.span(from + found.index, from + found.index + found[0].trimEnd().length), [
      hint,
    ]);
  }
}
