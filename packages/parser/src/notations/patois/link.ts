// Joins a grammar and what it imports into one grammar, as a linker joins object files:
// each name is looked up in the file that uses it, and private names that clash are changed.

import { LAYOUT_TERMINALS } from "../../generator/expand/supplied.js";
import { spell } from "../../generator/expand/terminals.js";
import { didYouMean, fail } from "../../grammar/error.js";
import type * as Model from "../../grammar/model.js";
import { atomsOf, type Definition } from "../../grammar/model.js";
import { amend, amendmentsOf } from "./amend.js";

export interface Module {
  readonly grammar: Model.Grammar;
  /** The names that it defines or imports. */
  readonly scope: Map<string, Binding>;
}

/** A name in the module that defines it. */
interface Binding {
  readonly module: Module;
  readonly name: string;
}

/** What a grammar can say about definitions that need not be its own. */
const REMARKS = ["amendments", "displayNames", "highlights"] as const;
type Remarks = Pick<Model.Grammar, (typeof REMARKS)[number]>;

/** In `libraries`, each grammar comes after those that it imports. */
export function link(root: Module, libraries: readonly Module[]): Model.Grammar {
  const needed = neededBy(root, libraries);
  const own = root.grammar;
  const operators = own.precedence.flatMap((level) => level.operators).map(spell);
  const taken = new Set([...root.scope.keys(), ...operators, ...(own.indentation ? LAYOUT_TERMINALS.keys() : [])]);
  const names = new Map([...root.scope].map(([name, binding]) => [binding, name]));
  const nameIn = (module: Module, name: string): string => {
    if (!module.scope.has(name)) {
      if (LAYOUT_TERMINALS.has(name)) return name;
      // What is left is a name made up for `%prec`.
      module.scope.set(name, { module, name });
    }
    const binding = module.scope.get(name)!;
    if (!names.has(binding)) names.set(binding, freeName(binding, taken));
    return names.get(binding)!;
  };

  let grammar = own;
  const brought = new Map<Module, Remarks>([[root, { ...own, amendments: amendmentsOf(own) }]]);
  const remarking = libraries.filter((each) => REMARKS.some((key) => each.grammar[key].length > 0));
  for (const module of new Set([...[...needed].map((binding) => binding.module), ...remarking])) {
    if (module === root) continue;
    const library = module.grammar;
    const isNeeded = ({ name }: Model.Name): boolean => needed.has(module.scope.get(name)!);
    const rename = (name: string): string => nameIn(module, name);
    // Both grammars start in one mode, whatever each calls it.
    const [first] = library.modes;
    const start = first !== undefined && own.modes.includes(first) ? first : (grammar.modes[0] ?? first);
    const move = (mode: string): string => (mode === first ? start! : mode);
    const bring = <T extends Definition>(each: T): T => moved(renameDefinition(each, rename), move);
    const rules = library.rules.filter(isNeeded).map(bring);
    const terminals = library.terminals.filter(isNeeded).map(bring);
    const amendments = amendmentsOf(library)
      .filter(({ definition }) => isNeeded(definition))
      .map(({ kind, definition }) => ({ kind, definition: bring(definition) }));
    const definitions = [...rules, ...terminals, ...amendments.map(({ definition }) => definition)];
    const hasRules = definitions.some((definition) => "parameters" in definition);
    const modal = definitions.some(usesModes);
    const ignores = (modal ? innerIgnores(library, own) : []).map(({ atom, mode }) => {
      return { atom: renamed(atom, rename), mode };
    });
    const allTerminals = [...grammar.terminals, ...terminals];
    const levels = (hasRules ? library.precedence : []).map((level) => {
      return { ...level, operators: level.operators.map((atom) => renamed(atom, rename)) };
    });
    const soft = library.softKeywords.filter((atom) => (atom.kind === "reference" ? isNeeded(atom) : hasRules));
    const annotations = (all: readonly Model.Annotation[]): Model.Annotation[] =>
      all
        .filter(
          ({ target }) =>
            target.kind !== "reference" || isNeeded(target) || (own.indentation && LAYOUT_TERMINALS.has(target.name)),
        )
        .map((each) => ({ ...each, target: renamed(each.target, rename) }));
    grammar = {
      ...grammar,
      // Rules that were written for the general parser need it wherever they go.
      general: grammar.general || (hasRules && library.general),
      rules: [...grammar.rules, ...rules],
      terminals: allTerminals,
      ignores: [...grammar.ignores, ...ignores],
      modes: [...new Set([...grammar.modes, ...(modal ? library.modes.map(move) : [])])],
      precedence: mergeLevels(grammar.precedence, levels, (atom) => operatorKey(atom, allTerminals)),
      softKeywords: [...grammar.softKeywords, ...soft.map((atom) => renamed(atom, rename))],
    };
    const displayNames = annotations(library.displayNames);
    brought.set(module, { amendments, displayNames, highlights: annotations(library.highlights) });
  }
  refusePrivateUses(root, needed);
  // An importer has the last word: its amendments apply last, and its annotations come first.
  const remarks = [...libraries, root].flatMap((module) => brought.get(module) ?? []);
  const displayNames = remarks.toReversed().flatMap((each) => each.displayNames);
  const highlights = remarks.toReversed().flatMap((each) => each.highlights);
  return amend(
    { ...grammar, displayNames, highlights },
    remarks.flatMap((each) => each.amendments),
  );
}

/** The definitions that make up each name, with the module that each is written in. An overridden one is left out. */
function partsOf(modules: readonly Module[]): Map<Binding, [Module, Definition][]> {
  const parts = new Map<Binding, [Module, Definition][]>();
  for (const module of modules) {
    const { grammar, scope } = module;
    const own = [...grammar.rules, ...grammar.terminals].map((definition) => ({ kind: "define", definition }));
    for (const { kind, definition } of [...own, ...amendmentsOf(grammar)]) {
      const binding = scope.get(definition.name)!;
      if (kind === "override" || !parts.has(binding)) parts.set(binding, []);
      parts.get(binding)!.push([module, definition]);
    }
  }
  return parts;
}

/** The root's names, and all that the imported ones among them need. */
function neededBy(root: Module, libraries: readonly Module[]): Set<Binding> {
  const parts = partsOf([...libraries, root]);
  const needed = new Set(root.scope.values());
  for (const binding of needed) {
    for (const [module, definition] of parts.get(binding)!) {
      if (module === root) continue;
      const { scope, grammar } = module;
      const ignored = usesModes(definition) ? innerIgnores(grammar, root.grammar).map(({ atom }) => atom) : [];
      for (const atom of [...freeAtoms(definition), ...ignored]) {
        if (atom.kind !== "reference") {
          // A literal in a rule stands for the named terminal that equals it.
          const equals = "parameters" in definition ? grammar.terminals.filter(({ body }) => isAtom(body, atom)) : [];
          for (const terminal of equals) needed.add(scope.get(terminal.name)!);
        } else if (scope.has(atom.name)) needed.add(scope.get(atom.name)!);
        else if (!LAYOUT_TERMINALS.has(atom.name)) {
          fail("undefined-name", `undefined name '${atom.name}'`, atom.span, didYouMean(atom.name, [...scope.keys()]));
        }
      }
    }
  }
  return needed;
}

function usesModes(definition: Definition): boolean {
  return definition.mode !== undefined || ("modeChanges" in definition && definition.modeChanges.length > 0);
}

/** What is ignored in the modes that only the library knows. In the others, the importer decides. */
function innerIgnores(library: Model.Grammar, importer: Model.Grammar): Model.Ignore[] {
  return library.ignores.filter(
    ({ mode }) => mode !== undefined && mode !== library.modes[0] && !importer.modes.includes(mode),
  );
}

function moved<T extends Definition>(definition: T, move: (mode: string) => string): T {
  const mode = definition.mode && move(definition.mode);
  if (!("modeChanges" in definition)) return { ...definition, mode };
  const modeChanges = definition.modeChanges.map((change) => {
    return "mode" in change ? { ...change, mode: { ...change.mode, name: move(change.mode.name) } } : change;
  });
  return { ...definition, mode, modeChanges };
}

/** The same for `PLUS` and for the `"+"` that defines it. */
function operatorKey(atom: Model.Atom, terminals: readonly Model.TerminalDefinition[]): string {
  const body = atom.kind === "reference" ? terminals.find(({ name }) => name === atom.name)?.body : undefined;
  return spell(body?.kind === "literal" || body?.kind === "regex" ? body : atom);
}

function refusePrivateUses({ grammar, scope }: Module, needed: ReadonlySet<Binding>): void {
  const brought = new Map([...needed].map(({ name, module }) => [name, module.grammar.span.source.file]));
  const atoms = [
    ...[...grammar.rules, ...grammar.terminals].flatMap(freeAtoms),
    ...grammar.amendments.flatMap(({ definition }) => freeAtoms(definition)),
    ...grammar.ignores.map(({ atom }) => atom),
    ...grammar.softKeywords,
    ...[...grammar.displayNames, ...grammar.highlights].map(({ target }) => target),
    ...(grammar.indentation?.brackets ?? []),
  ];
  for (const { name, span } of atoms.filter((atom) => atom.kind === "reference")) {
    if (scope.has(name) || !brought.has(name) || (grammar.indentation && LAYOUT_TERMINALS.has(name))) continue;
    fail("undefined-name", `'${name}' is not imported`, span, [`add it to an %import of '${brought.get(name)}'`]);
  }
}

function isAtom(body: Model.Expression, atom: Model.Atom): boolean {
  return (body.kind === "literal" || body.kind === "regex") && spell(body) === spell(atom);
}

function isParameter(definition: Definition, name: string): boolean {
  return "parameters" in definition && definition.parameters.some((parameter) => parameter.name === name);
}

function freeAtoms(definition: Definition): Model.Atom[] {
  return atomsOf(definition.body).filter((atom) => atom.kind !== "reference" || !isParameter(definition, atom.name));
}

/** Takes the binding's own name if it is free, or else one like `shapes__N`. */
function freeName({ module, name }: Binding, taken: Set<string>): string {
  const base = (module.grammar.span.source.file ?? "").split(/[/\\]/).at(-1)!;
  const words = base.replace(/\.\w+$/, "").match(/[A-Za-z][A-Za-z\d]*/g);
  const stem = words?.join("_") ?? "imported";
  let free = name;
  for (let count = 1; taken.has(free); count++) free = name.replace(/^_*/, `$&${stem}${count > 1 ? count : ""}__`);
  taken.add(free);
  return free;
}

function renameDefinition<T extends Definition>(definition: T, rename: (name: string) => string): T {
  const body = renamed(definition.body, (name) => (isParameter(definition, name) ? name : rename(name)));
  return { ...definition, name: rename(definition.name), body };
}

function renamed<T extends Model.Expression>(expression: T, rename: (name: string) => string): T {
  const inner = <U extends Model.Expression>(part: U): U => renamed(part, rename);
  switch (expression.kind) {
    case "literal":
    case "regex":
      return expression;
    case "reference":
      return { ...expression, name: rename(expression.name), arguments: expression.arguments.map(inner) };
    case "repeat":
    case "labelled":
      return { ...expression, item: inner(expression.item) };
    case "choice": {
      const alternatives = expression.alternatives.map((each) => {
        return { ...each, items: each.items.map(inner), precedence: each.precedence && inner(each.precedence) };
      });
      return { ...expression, alternatives };
    }
  }
}

/**
 * Keeps the order of both lists, and joins the levels that share an operator. Where the lists
 * disagree the operator stays in twice, and is reported like any other repeated declaration.
 */
function mergeLevels(
  ours: readonly Model.PrecedenceLevel[],
  theirs: readonly Model.PrecedenceLevel[],
  keyOf: (operator: Model.Atom) => string,
): Model.PrecedenceLevel[] {
  const merged: Model.PrecedenceLevel[] = [];
  const rest = [...ours];
  let waiting: Model.PrecedenceLevel[] = [];
  for (const level of theirs) {
    const lacks = ({ operators }: Model.PrecedenceLevel): Model.Atom[] =>
      level.operators.filter((atom) => !operators.map(keyOf).includes(keyOf(atom)));
    const index = rest.findIndex(
      (each) => each.associativity === level.associativity && lacks(each).length < level.operators.length,
    );
    if (index < 0) {
      waiting.push(level);
      continue;
    }
    merged.push(...rest.splice(0, index), ...waiting);
    const shared = rest.shift()!;
    merged.push({ ...shared, operators: [...shared.operators, ...lacks(shared)] });
    waiting = [];
  }
  return [...merged, ...rest, ...waiting];
}
