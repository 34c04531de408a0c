// `%extend` and `%override`. They change a definition itself, so every rule that uses it sees the change.

import { didYouMean, error, fail, GrammarError } from "../../grammar/error.js";
import type {
  Amendment,
  Choice,
  Definition,
  Expression,
  Grammar,
  Rule,
  TerminalDefinition,
} from "../../grammar/model.js";

/**
 * Checks that each of a file's amendments has something to amend. `visible` are the names that the file defines or
 * imports, and `ownerOf` gives the path of an imported grammar that has a name.
 */
export function checkAmendments(
  { amendments }: Grammar,
  visible: ReadonlyMap<string, unknown>,
  ownerOf: (name: string) => string | undefined,
): void {
  const overridden = new Map<string, Definition>();
  for (const { kind, definition } of amendments) {
    const { name, span } = definition;
    if (!visible.has(name)) {
      const path = ownerOf(name);
      if (path !== undefined)
        fail("undefined-name", `'${name}' is not imported`, span, [`add it to the %import of '${path}'`]);
      const hints = didYouMean(name, visible.keys());
      if (hints.length === 0) hints.push(`import it, or remove '%${kind}' to define it here`);
      fail("undefined-name", `there is no '${name}' to ${kind}`, span, hints);
    }
    if (kind === "extend") continue;
    const first = overridden.get(name);
    if (first !== undefined) {
      const related = [{ message: "the first %override is here", span: first.span }];
      const hints = ["keep one, or make this one an %extend"];
      throw new GrammarError([
        { ...error("duplicate-definition", `'${name}' is overridden twice`, span, hints), related },
      ]);
    }
    overridden.set(name, definition);
  }
}

/** A file's amendments in the order that they apply: its `%extend` adds to its `%override`, wherever each stands. */
export function amendmentsOf({ amendments }: Grammar): Amendment[] {
  return amendments.toSorted((a, b) => Number(a.kind === "extend") - Number(b.kind === "extend"));
}

/** Applies `amendments`, whose names must be those of `grammar`. */
export function amend(grammar: Grammar, amendments: readonly Amendment[]): Grammar {
  const byName = new Map<string, Amendment[]>();
  for (const each of amendments) {
    if (!byName.get(each.definition.name)?.push(each)) byName.set(each.definition.name, [each]);
  }
  // The spelling of a name decides whether it is a rule or a terminal, so both definitions are of one kind.
  const apply = <T extends Definition>(first: T, change: (old: T, kind: Amendment["kind"], next: T) => T): T =>
    (byName.get(first.name) ?? []).reduce((old, { kind, definition }) => change(old, kind, definition as T), first);
  return {
    ...grammar,
    rules: grammar.rules.map((rule) => apply(rule, amendRule)),
    terminals: grammar.terminals.map((terminal) => apply(terminal, amendTerminal)),
    amendments: [],
  };
}

function amendRule(old: Rule, kind: Amendment["kind"], next: Rule): Rule {
  const [wanted, given] = [old, next].map(({ parameters }) => parameters.map(({ name }) => name).join(", "));
  const head = `${old.name}${wanted === "" ? "" : `{${wanted}}`}`;
  if (kind === "extend" ? wanted !== given : old.parameters.length !== next.parameters.length) {
    const message = `this %${kind} must have the parameters of '${head}'`;
    fail("bad-amendment", wanted === "" ? `'${head}' has no parameters` : message, next.span, [
      `write '%${kind} ${head}:'`,
    ]);
  }
  if (kind === "override") return { ...next, mode: old.mode };
  if (next.shape === "inline-single" && old.shape !== next.shape) {
    fail("bad-amendment", `%extend cannot add '?' to '${old.name}'`, next.span, ["remove the '?', or use %override"]);
  }
  return extended(old, next);
}

function amendTerminal(old: TerminalDefinition, kind: Amendment["kind"], next: TerminalDefinition): TerminalDefinition {
  if (kind === "override") return { ...next, mode: old.mode, place: old.place ?? old.span.start };
  if (next.modeChanges.length > 0) {
    fail("bad-amendment", `%extend keeps the mode changes of '${old.name}'`, next.span, [
      "remove the '->' and what follows it, or use %override",
    ]);
  }
  const { body } = old;
  return { ...extended(old, next), original: body.kind === "literal" || body.kind === "regex" ? body : old.original };
}

function extended<T extends Definition>(old: T, next: T): T {
  const alternatives = [old.body, next.body].flatMap(alternativesOf);
  const body: Choice = { kind: "choice", alternatives, span: old.body.span };
  return { ...old, body, priority: next.priority ?? old.priority, extensions: [...(old.extensions ?? []), next] };
}

function alternativesOf(body: Expression): Choice["alternatives"] {
  return body.kind === "choice" ? body.alternatives : [{ items: [body], span: body.span }];
}
