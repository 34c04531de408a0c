import type { Definition, Start, Node as Syntax } from "@patois/parser/calc";
import {
  Closure,
  currentRealm,
  fail,
  ir,
  type Lowerings,
  lowerTree,
  type Node,
  native,
  type Purpose,
} from "../../index.js";
import { readersOf } from "./access.js";
import type { Context } from "./context.js";
import { loweringsOf } from "./expressions.js";
import { nameOf, TYPESET } from "./literals.js";
import type { Settings } from "./options.js";
import { lowerShortFormula } from "./short-formula.js";
import { show } from "./values.js";

/** What a REPL is given for a definition. */
export class Defined {
  constructor(readonly name: string) {}
}

const refuseRedefinition = native("define", (name: string, existing) =>
  existing instanceof Closure ? fail(`function '${name}' is already defined`) : null,
);

const printLine = native("print", (value) => {
  currentRealm().write(`${show(value)}\n`);
  return null;
});

/** `defined` holds the functions that this program has defined so far, and gains this one. */
function checkIsNew({ fields: { head } }: Definition, defined: Set<string>, context: Context): Node {
  const name = context.variableOf(head.fields.name);
  // At first through the cell, so that `compile` does not take the name for one that the host must supply.
  const existing = ir.get(defined.has(name) ? name : currentRealm().globals.cell(name), ir.constant(null));
  defined.add(name);
  return ir.at(head, ir.op(refuseRedefinition, ir.constant(name), existing));
}

function lowerProgram(program: Start, purpose: Purpose, context: Context, lowerings: Lowerings<Syntax>): Node {
  const statements = program.children;
  let defined: Set<string> | undefined;
  const items = statements.map((statement) => {
    const lowered = lowerTree<Syntax>(statement, lowerings);
    if (statement.name === "definition") {
      defined ??= new Set();
      return ir.sequence([checkIsNew(statement, defined, context), lowered]);
    }
    // A file has no other way to speak, so it prints the value of each formula.
    const prints = purpose === "script" && statement.name !== "assignment";
    return prints ? ir.at(statement, ir.op(printLine, lowered)) : lowered;
  });
  const last = statements.at(-1);
  if (last?.name === "definition" && purpose === "echo")
    items.push(ir.constant(new Defined(nameOf(last.fields.head.fields.name))));
  else if (last === undefined || last.name === "definition") items.push(ir.nothing());
  return ir.sequence(items);
}

function contextOf({ arithmetic }: Settings): Context {
  const { binary } = arithmetic;
  const fold = (name: string): string => name;
  const typeset = Object.entries(TYPESET).map(([sign, symbol]) => [sign, binary[symbol]] as const);
  return {
    ...readersOf((record, name) => record.get(name), fold),
    arithmetic,
    operators: new Map([...Object.entries(binary), ...typeset].map(([symbol, operator]) => [`"${symbol}"`, operator])),
    variableOf: nameOf,
    fold,
  };
}

/** The lowering of whole programs, for a calc with these settings. */
export function lowererOf(settings: Settings): (program: Start, purpose: Purpose) => Node {
  const shared = contextOf(settings);
  const lowerings = loweringsOf(shared);
  return (program, purpose) => {
    const own = settings.spelling?.adapt?.(shared);
    if (own !== undefined) return lowerProgram(program, purpose, own, loweringsOf(own));
    const short = purpose === "script" ? undefined : lowerShortFormula(program, shared, lowerings);
    return short ?? lowerProgram(program, purpose, shared, lowerings);
  };
}
