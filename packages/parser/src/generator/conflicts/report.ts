// Reports the automaton's conflicts at the author's alternatives, once for each cause.

import type { Diagnostic, Span } from "@patois/lexer";
import { error, warning } from "../../grammar/error.js";
import type { Branch } from "../expand/plain.js";
import type { Syntax } from "../tables/automaton.js";
import type { Lexicon } from "../tables/lexicon.js";
import { type Cause, groupByCause } from "./causes.js";
import { CYCLE_FIX, suggestFix } from "./fixes.js";
import { Paths } from "./paths.js";
import { describeExample, describePlace, type Naming } from "./readings.js";
import { ExampleSearch } from "./search.js";

const MAX_SHOWN = 6;
const MAX_QUOTE_LENGTH = 60;
/** The search for examples reads each item's whole production. Past this, an example only leads up to the conflict. */
const MAX_SEARCHED_SYMBOLS = 1_000_000;

/** The first report ends with `generalFix`, which says how to get the general parser. */
export function reportConflicts(
  syntax: Syntax,
  lexicon: Lexicon,
  branches: readonly Pick<Branch, "lhs">[],
  generalFix: string,
): Diagnostic[] {
  if (syntax.conflicts.length === 0) return [];
  const paths = new Paths(syntax, lexicon.specs.length);
  const search = isSearchable(syntax) ? new ExampleSearch(paths) : undefined;
  const name = authorsNames(syntax, lexicon, branches);
  const isWarning = ({ conflicts }: Cause): number => Number(conflicts[0]!.kind === "shift/reduce");
  const errorsFirst = groupByCause(syntax).sort((a, b) => isWarning(a) - isWarning(b));
  const reports = errorsFirst.map((cause): Diagnostic => {
    const diagnostic = describe(cause, syntax, name);
    const first = cause.conflicts[0]!;
    if (first.kind === "loop") return { ...diagnostic, hints: [describePlace(first, paths, name), CYCLE_FIX] };
    const example = search?.find(cause.conflicts);
    const shown = example ? describeExample(example, paths, name) : [describePlace(first, paths, name)];
    return { ...diagnostic, hints: [...shown, ...suggestFix(cause, example?.verdict ?? "undecided", syntax, lexicon)] };
  });
  return reports.with(0, { ...reports[0]!, hints: [...reports[0]!.hints, generalFix] });
}

function isSearchable({ states, numbered }: Syntax): boolean {
  let symbols = 0;
  for (const { items } of states) for (const { production } of items) symbols += numbered[production]!.rhs.length;
  return symbols <= MAX_SEARCHED_SYMBOLS;
}

function authorsNames(
  { productions, numbered }: Syntax,
  { specs }: Lexicon,
  branches: readonly Pick<Branch, "lhs">[],
): Naming {
  const written = new Set(branches.map(({ lhs }) => lhs));
  const names = new Map(specs.map(({ spelling, name }, terminal) => [terminal, spelling ?? name]));
  productions.forEach(({ lhs }, index) => {
    if (written.has(lhs)) names.set(numbered[index]!.lhs, lhs.name);
  });
  return (symbol) => names.get(symbol);
}

function describe({ conflicts }: Cause, { productions }: Syntax, name: Naming): Diagnostic {
  const spans = (indexes: readonly number[]): Span[] => [...new Set(indexes.map((index) => productions[index]!.span))];
  const reduced = spans(conflicts.flatMap((conflict) => conflict.productions));
  const [span, ...rivals] = reduced as [Span, ...Span[]];
  const terminals = [...new Set(conflicts.map(({ terminal }) => terminal))];
  const next = terminals.slice(0, MAX_SHOWN).map(name).join(", ") + (terminals.length > MAX_SHOWN ? ", ..." : "");
  switch (conflicts[0]!.kind) {
    case "shift/reduce": {
      const message = `shift/reduce conflict: before ${next}, the parser could end ${quote(span)} or read on; it reads on`;
      const shifted = spans(conflicts.flatMap(({ shifts }) => shifts.map(({ production }) => production)));
      const related = [
        ...rivals.map((other) => ({ message: "this has the same conflict", span: other })),
        ...shifted
          .filter((other) => !reduced.includes(other))
          .map((other) => ({ message: "reading on continues this", span: other })),
      ];
      return { ...warning("shift-reduce-conflict", message, span), related: related.slice(0, MAX_SHOWN) };
    }
    case "reduce/reduce": {
      const owners = conflicts.flatMap((conflict) => conflict.productions).map((index) => productions[index]!);
      const owned = (each: Span): string => `${quote(each)} in '${owners.find((one) => one.span === each)?.lhs.name}'`;
      const readings =
        rivals.length > 0 ? reduced.slice(0, MAX_SHOWN).map(owned).join(" or ") : `${quote(span)} in two ways`;
      const message = `reduce/reduce conflict: before ${next}, the same text can be read as ${readings}`;
      const related = rivals
        .slice(0, MAX_SHOWN)
        .map((other) => ({ message: "the other reading is here", span: other }));
      return { ...error("reduce-reduce-conflict", message, span), related };
    }
    case "loop":
      return error("cyclic-rule", `${quote(span)} can repeat for ever without reading any input`, span);
  }
}

function quote({ source, start, end }: Span): string {
  const text = source.text.slice(start, end).replace(/\s+/g, " ");
  if (text === "") return "the empty alternative";
  return `'${text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}...` : text}'`;
}
