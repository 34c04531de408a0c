// Gives every string, regex and use of a template in the rules a name, and makes a rule of each such use.
//
// Anonymous terminals are numbered as they are met, and the numbers show in the tree. So this goes in Lark's order:
// rule by rule, with instances last, and within a rule from the deepest level up.

import { fail } from "../../../grammar/error.js";
import type { Atom, Expression, Reference } from "../../../grammar/model.js";
import type { Definition, Definitions } from "../read/definitions.js";
import type { Terminals } from "./terminals.js";

/** What an atom stands for. */
export interface Use {
  readonly name: string;
  /** Whether a terminal stays in the tree, even in a rule without `!`. */
  readonly keep: boolean;
}

export interface Instance {
  readonly definition: Definition;
  readonly uses: ReadonlyMap<Atom, Use>;
}

const MAX_INSTANCES = 10_000;
const MAX_NAME_LENGTH = 10_000;

/** By name, which for a template's instance is like `list{item,COMMA}`. */
export function instantiate(definitions: Definitions, terminals: Terminals): Map<string, Instance> {
  const pending = new Map<string, { definition: Definition; values: readonly Use[] }>();
  for (const [name, definition] of definitions.byName) {
    if (definition.kind === "rule" && definition.parameters.length === 0) pending.set(name, { definition, values: [] });
  }
  const limit = pending.size + MAX_INSTANCES;

  const request = (template: string, values: readonly Use[], { span }: Reference): Use => {
    const definition = definitions.byName.get(template);
    const wanted = definition?.parameters.length ?? 0;
    if (definition === undefined || wanted !== values.length) {
      fail("template-arguments", `'${template}' takes ${wanted} argument${wanted === 1 ? "" : "s"}`, span);
    }
    const name = `${template}{${values.map((value) => value.name)}}`;
    if (!pending.has(name)) pending.set(name, { definition, values });
    if (pending.size > limit || name.length > MAX_NAME_LENGTH) {
      fail("grammar-too-large", `the template '${template}' expands without end, or too far`, span);
    }
    return { name, keep: true };
  };

  const instances = new Map<string, Instance>();
  for (const [name, { definition, values }] of pending) {
    const bound = new Map(definition.parameters.map((parameter, index) => [parameter.name, values[index]!]));
    const uses = new Map<Atom, Use>();
    for (const atom of definition.body ? deepestFirst(definition.body) : []) {
      if (atom.kind !== "reference") {
        uses.set(atom, { name: terminals.nameOf(atom), keep: definition.keepsTokens || atom.kind === "regex" });
        continue;
      }
      // An import can rename a terminal, but whether it is kept depends on how it is written here.
      const use = bound.get(atom.name) ?? { name: atom.name, keep: atom.span.source.text[atom.span.start] !== "_" };
      const given = atom.arguments.map((value) => uses.get(value as Atom)!);
      uses.set(atom, given.length === 0 ? use : request(use.name, given, atom));
    }
    instances.set(name, { definition, uses });
  }
  return instances;
}

/** Depth is counted in the nodes of Lark's own tree of the rule. */
function deepestFirst(body: Expression): Atom[] {
  const found: { atom: Atom; depth: number }[] = [];
  const visit = (expression: Expression, depth: number): void => {
    if (expression.kind === "choice") {
      for (const { items, alias, extension } of expression.alternatives) {
        for (const item of items) visit(item, depth + (extension ? 1 : alias ? 3 : 2));
      }
    } else if ("item" in expression) {
      visit(expression.item, depth + 1);
    } else {
      found.push({ atom: expression, depth });
      if (expression.kind === "reference") for (const value of expression.arguments) visit(value, depth + 1);
    }
  };
  visit(body, 0);
  return found.sort((a, b) => b.depth - a.depth).map(({ atom }) => atom);
}
