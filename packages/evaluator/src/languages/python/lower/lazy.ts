// Top-level statements that wait until the name which they bind is first read.
//
// A module of the standard library imports and defines much that few programs use. `@patois/python-stdlib` lists such
// names on a file's last line, as `# lazy: os SupportsInt`. The idea is that of PEP 690, for definitions too.

import { type Import, identifier, type Statement } from "@patois/parser/python";
import { ir, type Node } from "../../../index.js";
import { deferName, loadDeferred } from "../ops/names.js";
import { type Globals, MODULE_GLOBALS } from "./globals.js";
import { lowerImport } from "./imports.js";
import { MODULE_DICT } from "./linkage.js";
import type { Scope } from "./scope.js";
import { lowerStatements } from "./statements.js";

const MARK = "# lazy: ";

/** The names that a module's text marks as lazy. */
export function lazyNames(text: string): ReadonlySet<string> {
  const line = text.slice(text.lastIndexOf("\n", text.length - 2) + 1, -1);
  return new Set(line.startsWith(MARK) ? line.slice(MARK.length).split(" ") : []);
}

/** The globals of a module that has these lazy names. Once a name is bound, reading it costs nothing more. */
export function lazyGlobals(lazy: ReadonlySet<string>): Globals {
  const load = (name: string): Node =>
    lazy.has(name)
      ? ir.get(name, ir.op(loadDeferred, ir.constant(MODULE_DICT), ir.constant(name)))
      : MODULE_GLOBALS.load(name);
  return { ...MODULE_GLOBALS, load };
}

/** The names that a statement binds, if it is of a kind that can wait. */
export function boundBy(node: Statement): string[] {
  switch (node.name) {
    case "class_def":
    case "function_def":
      return [identifier(node.fields.name)];
    case "assign":
      return node.fields.targets
        .flatMap((target) => (target.name === "tuple" ? target.fields.items : [target]))
        .map((target) => (target.name === "NAME" ? identifier(target) : ""));
    case "import_from":
      return node.fields.names.map(({ fields }) => identifier(fields.asname ?? fields.name));
    default:
      return [];
  }
}

/** Whether a statement finishes the definition of `name`, as `name.__doc__ = text` and `table[key] = name` do. */
function finishes(node: Statement | undefined, name: string): boolean {
  if (node?.name !== "assign") return false;
  const target = node.fields.targets[0]!;
  if (target.name === "attribute") return target.fields.value.text === name;
  return target.name === "subscript" && node.fields.value.text === name;
}

function defer(names: readonly string[], scope: Scope, lower: (scope: Scope) => Node): Node {
  const bind = ir.fn([], () => lower(scope.fork()), { name: "<module>" });
  return ir.op(deferName, ir.constant(MODULE_DICT), ir.constant(names.join(" ")), bind);
}

/** Each module of `import a, b` waits or not by itself. `import a.b` changes `a`, so it waits only if `a.b` is listed. */
function lowerImports(node: Import, lazy: ReadonlySet<string>, scope: Scope): Node[] {
  return node.fields.names.map((alias) => {
    const { asname, module } = alias.fields;
    const lower = (inner: Scope): Node => ir.at(node, lowerImport([alias], inner));
    const name = identifier(asname ?? module.fields.parts[0]!);
    return lazy.has(name) && lazy.has((asname ?? module).text) ? defer([name], scope, lower) : lower(scope);
  });
}

/** Lowers a module's top level. A statement waits if all the names that it binds are `lazy`. */
export function lowerLazily(statements: readonly Statement[], lazy: ReadonlySet<string>, scope: Scope): Node {
  const steps: Node[] = [];
  for (let next = 0; next < statements.length; ) {
    const node = statements[next++]!;
    const names = boundBy(node);
    if (node.name === "import") steps.push(...lowerImports(node, lazy, scope));
    else if (names.length === 0 || !names.every((name) => lazy.has(name))) steps.push(lowerStatements([node], scope));
    else {
      const group: Statement[] = [node];
      while (finishes(statements[next], names[0]!)) group.push(statements[next++]!);
      steps.push(defer(names, scope, (inner) => lowerStatements(group, inner)));
    }
  }
  return ir.sequence(steps);
}
