// Says how to mend each cause of conflicts. Lines to add are hints of their own, indented, so that they can be copied.

import type { PlainProduction, Terminal } from "../expand/plain.js";
import type { Syntax } from "../tables/automaton.js";
import type { Lexicon } from "../tables/lexicon.js";
import type { Cause } from "./causes.js";
import type { Example } from "./search.js";

/** How most languages rank their operators, loosest first. The empty row takes all others. */
const CUSTOMARY: readonly (readonly [directive: string, operators: string])[] = [
  ["%right", "= := += -= *= /="],
  ["%right", "? :"],
  ["%left", "or ||"],
  ["%left", "and &&"],
  ["%right", "not"],
  ["%left", "== != <> < <= > >="],
  ["%left", ""],
  ["%left", "+ -"],
  ["%left", "* / %"],
  ["%right", "! ~"],
  ["%right", "^ **"],
  ["%left", ". ( ["],
];
const OTHER_OPERATORS = CUSTOMARY.findIndex(([, operators]) => operators === "");

export const CYCLE_FIX =
  "a rule leads back to itself with nothing else to match; remove that alternative, or add a token to it";

export function suggestFix(
  { kind, conflicts }: Cause,
  verdict: Example["verdict"],
  { productions }: Syntax,
  { terminals }: Lexicon,
): string[] {
  const reduced = conflicts.map((conflict) => productions[conflict.productions[0]!]!);
  const ahead = [...new Set(conflicts.flatMap(({ terminal }) => terminals[terminal - 1] ?? []))];
  const rules = new Set(conflicts[0]!.productions.map((index) => `'${productions[index]!.lhs.name}'`));
  const inline = `write out the contents of ${[...rules].join(" and ")} where used, so that the choice comes later, or put a token at • that tells the two apart`;
  if (kind === "cycle") return [CYCLE_FIX];
  if (verdict === "lookahead") return [inline];
  if (kind === "operators") return [...rankOperators(reduced, ahead, terminals), ...rankPrefix(reduced, ahead)];
  if (kind === "optional-tail") return joinToNearest(reduced[0]!, ahead);
  if (kind === "operator-rule") {
    const group = `(${ahead.map(({ name }) => name).join(" | ")})`;
    return [
      `a rule has no precedence; write ${group} in place of '${reduced[0]!.slots[1]!.symbol.name}', then rank the operators`,
    ];
  }
  if (verdict === "undecided") return [`unless the grammar is ambiguous here, ${inline}`];
  if (kind === "empty") {
    return ["a part that can be empty is repeated or optional, or stands beside its like; make it match something"];
  }
  if (conflicts[0]!.kind === "reduce/reduce") {
    const rivals = conflicts[0]!.productions.map((index) => productions[index]!);
    return ["keep one of the two, or begin or end one with a token of its own", ...prefer(rivals)];
  }
  const unmarked = "nothing marks where this ends; add a separator or a closing token, or repeat at one level only";
  if (ahead.length === 0 || reduced.some(({ lhs }) => lhs.repeats !== undefined)) return [unmarked];
  return [
    unmarked,
    ...(isJuxtaposition(reduced[0]!)
      ? groupLeft(reduced[0]!, ahead)
      : readOn("or, to say that reading on is right", reduced[0]!, ahead, "SHORTER")),
  ];
}

/** A priority chooses between rules, so it is no help between two alternatives of one. */
function prefer(rivals: readonly PlainProduction[]): string[] {
  const names = rivals.map(({ lhs }) => lhs.name);
  const chosen = rivals.find(({ lhs }) => lhs.rule && names.indexOf(lhs.name) === names.lastIndexOf(lhs.name));
  if (chosen === undefined) return [];
  const { name, shape, parameters } = chosen.lhs.rule!;
  const list = parameters.length === 0 ? "" : `{${parameters.map((each) => each.name).join(", ")}}`;
  const priority = rivals.reduce((highest, each) => Math.max(highest, each.priority ?? 0), 0) + 1;
  const head = `${shape === "inline-single" ? "?" : ""}${name}${list}.${priority}:`;
  return [`or, to let one rule win wherever both could end, give it a higher priority, as in '${head}'`];
}

/** A prefix operator that is also an infix one, such as `-`, has the infix level unless `%prec` gives it its own. */
function rankPrefix(reduced: readonly PlainProduction[], ahead: readonly Terminal[]): string[] {
  const prefix = reduced.find(({ slots }) => slots.length === 2 && ahead.some((each) => each === slots[0]!.symbol));
  if (prefix === undefined) return [];
  const marker = freshMarker("PREFIX", prefix);
  return [
    `to make the prefix ${prefix.slots[0]!.symbol.name} bind tighter, put '%prec ${marker}' after its alternative and add '%right ${marker}' last`,
  ];
}

/** As in `e: e e`, the function application of ML. */
function isJuxtaposition({ lhs, slots }: PlainProduction): boolean {
  return slots.length === 2 && slots.every(({ symbol }) => symbol.name === lhs.name && symbol.id > 0);
}

function groupLeft(production: PlainProduction, ahead: readonly Terminal[]): string[] {
  const aim = "or, to group from the left";
  const unranked = ahead.filter(({ precedence }) => precedence === undefined).map(({ name }) => name);
  const lines = unranked.length === 0 ? [] : [`  %left ${unranked.join(" ")}`];
  if (production.precedence !== undefined) return [`${aim}, add above the other precedence lines:`, ...lines];
  const marker = freshMarker("APPLY", production);
  return [
    `${aim}, put '%prec ${marker}' after this alternative and add as the last precedence lines:`,
    ...lines,
    `  %left ${marker}`,
  ];
}

function freshMarker(wanted: string, { span }: PlainProduction): string {
  let marker = wanted;
  while (span.source.text.includes(marker)) marker += "2";
  return marker;
}

function rankOperators(
  reduced: readonly PlainProduction[],
  ahead: readonly Terminal[],
  all: readonly Terminal[],
): string[] {
  const behind = reduced.flatMap(({ slots, precedence }) => {
    const last = slots.map(({ symbol }) => symbol).findLast((symbol) => symbol.kind === "terminal");
    return precedence === undefined && last !== undefined ? [last] : [];
  });
  const unranked = [...new Set([...ahead, ...behind])].filter(({ precedence }) => precedence === undefined);
  const lines = CUSTOMARY.flatMap(([directive], level) => {
    const names = unranked.filter((each) => customaryLevel(each) === level).map(({ name }) => name);
    return names.length === 0 ? [] : [`  ${directive} ${names.join(" ")}`];
  });
  const place = all.some(({ precedence }) => precedence !== undefined) ? " among the precedence lines" : "";
  const order = lines.length > 1 || place !== "" ? " (later lines bind tighter)" : "";
  return [`to say how operators group, add${place}${order}:`, ...lines];
}

function customaryLevel({ literal }: Terminal): number {
  const text = literal?.text.toLowerCase() ?? "";
  const level = CUSTOMARY.findIndex(([, operators]) => operators.split(" ").includes(text));
  return level < 0 ? OTHER_OPERATORS : level;
}

/** The dangling `else`, settled as in yacc: the short form ranks below the token that would continue it. */
function joinToNearest(production: PlainProduction, ahead: readonly Terminal[]): string[] {
  const opener = production.slots.find(({ symbol }) => symbol.kind === "terminal")!.symbol.name;
  const aim = `to say that ${ahead.map(({ name }) => name).join(" or ")} belongs to the nearest ${opener}`;
  const tail = /^"?_*([a-z]\w*)/i.exec(ahead.at(-1)!.name)?.[1]?.toUpperCase() ?? "TAIL";
  return readOn(aim, production, ahead, `NO_${tail}`);
}

/** Ranks `production` below the tokens `ahead`, so that the parser shifts them. */
function readOn(aim: string, production: PlainProduction, ahead: readonly Terminal[], name: string): string[] {
  const names = (some: readonly Terminal[]): string => some.map((each) => each.name).join(" ");
  const unranked = ahead.filter((each) => each.precedence === undefined);
  const lines = unranked.length === 0 ? [] : [`  %nonassoc ${names(unranked)}`];
  if (production.precedence !== undefined) return [`${aim}, add below the other precedence lines:`, ...lines];

  const marker = freshMarker(name, production);
  const place = unranked.length < ahead.length ? " above the other precedence lines" : "";
  return [`${aim}, put '%prec ${marker}' after this alternative and add${place}:`, `  %nonassoc ${marker}`, ...lines];
}
