import type { Machine } from "../../runtime/engine/machine.js";
import { Reader } from "../../runtime/engine/reader.js";
import { Logged } from "../../runtime/recovery/log.js";
import { plan, planPrefix } from "../../runtime/recovery/plan.js";
import { highlightGap, isPlainGap } from "./gaps.js";
import { type Highlight, highlightRange } from "./highlight.js";
import { isKeyword, literalText } from "./kinds.js";
import { type AnyParser, type Survey, survey } from "./survey.js";

/** One suggestion for the text at the cursor. */
export interface Completion {
  /** The text to show and to insert. */
  readonly label: string;
  /** What the suggestion is, for an editor to choose its icon. */
  readonly kind: "keyword" | "operator" | "name";
}

const MAX_WORD = 200;
/** By ASCII code: 1 for the digits and quotes. */
const NO_NAME = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\d"'`]/.test(String.fromCharCode(code))));

/**
 * What may be typed at `offset`, in place of the word that begins at `from`. Where a name fits, that includes `names`
 * and those in the text.
 */
export function complete(
  parser: AnyParser,
  text: string,
  offset: number,
  names: Iterable<string> = [],
): {
  /** The offset from which a suggestion replaces the text, up to `offset`. */
  from: number;
  /** The suggestions. */
  items: Completion[];
} {
  const typed = /[\p{ID_Start}_]\p{ID_Continue}*$/u.exec(text.slice(Math.max(offset - MAX_WORD, 0), offset))?.[0] ?? "";
  const from = offset - typed.length;
  const whole = survey(parser, text, from);
  const isText = highlightRange(whole, offset - 1, offset).some(
    ({ kind, start, end }) =>
      (kind === "comment" || kind === "string") &&
      start < offset &&
      (offset < end || (offset === end && (kind === "comment" || typed !== ""))),
  );
  if (isText) return { from, items: [] };

  const { machine, walker } = whole;
  const { expected, mode } = planPrefix(walker.fork(text.slice(0, from)));
  const items = new Map<string, Completion["kind"]>();
  for (const terminal of expected) {
    const { spelling } = machine.terminals[terminal]!;
    const words = machine.words?.find((choice) => choice.terminal === terminal)?.words;
    const literal = literalText(spelling) ?? (machine.antlr ? keywordNamed(machine, mode, terminal) : "");
    const isCaseless =
      spelling.endsWith('"i') ||
      (machine.antlr &&
        [literal.toLowerCase(), literal.toUpperCase()].every((each) => reads(machine, mode, each, terminal)));
    for (const label of words ?? [literal]) {
      const kind = words || isKeyword(label) ? "keyword" : "operator";
      const fits = label.startsWith(typed) || (isCaseless && label.toLowerCase().startsWith(typed.toLowerCase()));
      if (fits && label.trim() !== "") items.set(label, kind);
    }
  }
  if (takesName(whole, from, expected)) {
    const written = namesIn(whole, typed, from);
    for (const name of names) if (name.startsWith(typed)) written.add(name);
    for (const name of [...written].sort()) if (!items.has(name)) items.set(name, "name");
  }
  return { from, items: [...items].map(([label, kind]) => ({ label, kind })) };
}

/** The word for which an ANTLR token is named, as with `K_SELECT: S E L E C T`, or else "". */
function keywordNamed(machine: Machine, mode: number, terminal: number): string {
  const word = machine.names[terminal]!.replace(/^KW?_|_(SYMBOL|KW)?$/g, "");
  return reads(machine, mode, word, terminal) && !reads(machine, mode, `${word}Q`, terminal) ? word : "";
}

/** Whether all of `text` is one token of `terminal`. */
function reads(machine: Machine, mode: number, text: string, terminal: number): boolean {
  const reader = new Reader(machine, text, undefined);
  reader.mode = mode;
  return reader.scan(0, machine.contexts.entry(mode, [terminal])) === terminal && reader.end === text.length;
}

/** Whether one of the terminals that are `expected` at `offset` is a name, which is found by trying one. */
function takesName({ machine, text, walker, kinds }: Survey, offset: number, expected: readonly number[]): boolean {
  const trial = walker.fork(`${text.slice(0, offset)}zq`);
  plan(trial);
  const { cells, length } = trial.log;
  for (let at = length - Logged.Size; at > 0 && cells[at + Logged.End]! >= offset; at -= Logged.Size) {
    const terminal = cells[at + Logged.Terminal]!;
    const end = cells[at + Logged.End]!;
    if (cells[at + Logged.Start] !== offset || end === offset) continue;
    return expected.includes(terminal) && kinds.of(machine.names[terminal]!, "zq".slice(0, end - offset)) === "name";
  }
  return false;
}

/** The names in the text that begin with `prefix`, but for the one at `except`. */
function namesIn(survey: Survey, prefix: string, except: number): Set<string> {
  const { machine, text, kinds } = survey;
  const { cells, length } = survey.walker.log;
  // Each distinct text is classified once. A terminal whose kind is fixed as something else needs no set.
  const texts = machine.terminals.map((_, terminal) =>
    (kinds.fixed.get(machine.names[terminal]!) ?? "name") === "name" ? new Set<string>() : undefined,
  );
  const between: Highlight[] = [];
  let pos = 0;
  for (let at: number = Logged.Size; at < length; at += Logged.Size) {
    const start = cells[at + Logged.Start]!;
    const end = cells[at + Logged.End]!;
    if (start === end || start < pos) continue;
    if (start > pos && !isPlainGap(text, pos, start))
      highlightGap(survey, pos, start, cells[at + Logged.Mode]!, between);
    pos = end;
    const seen = texts[cells[at + Logged.Terminal]!];
    if (seen === undefined || start === except || (prefix !== "" && !text.startsWith(prefix, start))) continue;
    // Strings and numbers are many, and are told from names by their first character.
    if (NO_NAME[String.prototype.charCodeAt.call(text, start)] !== 1) seen.add(text.slice(start, end));
  }
  highlightGap(survey, pos, text.length, survey.walker.reader.mode, between);
  const found = [
    ...texts.flatMap((seen, terminal) =>
      [...(seen ?? [])].filter((value) => kinds.of(machine.names[terminal]!, value) === "name"),
    ),
    ...between
      .filter(({ kind, start }) => kind === "name" && start !== except)
      .map(({ start, end }) => text.slice(start, end)),
  ];
  return new Set(found.filter((name) => name.startsWith(prefix)));
}
