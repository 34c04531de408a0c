// The imports at the top level of a package's module. Each asks at run time whether it may wait: see importer/postpone.ts.

import { identifier, type Statement } from "@patois/parser/python";
import { ir, type Node } from "../../../index.js";
import { postpone } from "../ops/imports.js";
import { lowerImport, pathOf } from "./imports.js";
import { MODULE_DICT } from "./linkage.js";
import type { Scope } from "./scope.js";
import { lowerStatements } from "./statements.js";

/** Code that looks into `sys.modules`, or changes where modules are found, must have its imports done in order. */
const WATCHES_IMPORTS = /\bsys\.(?:modules|path|meta_path)\b/;

/** The names that these statements' imports may leave to be bound later. */
export function importedNames(statements: readonly Statement[]): ReadonlySet<string> {
  const names = new Set<string>();
  if (WATCHES_IMPORTS.test(statements[0]?.source.text ?? "")) return names;
  for (const node of statements) {
    if (node.name === "import")
      for (const { fields } of node.fields.names)
        names.add(identifier(fields.asname ?? fields.module.fields.parts[0]!));
    else if (node.name === "import_from" && node.fields.dots.length === 0)
      for (const { fields } of node.fields.names) names.add(identifier(fields.asname ?? fields.name));
  }
  return names;
}

function unlessPostponed(node: Statement, path: string, bindings: readonly string[], now: Node): Node {
  const waits = ir.op(postpone, ir.constant(MODULE_DICT), ir.constant(path), ir.constant(bindings.join(" ")));
  return ir.at(node, ir.if(waits, ir.constant(null), now));
}

function lowerTopStatement(node: Statement, scope: Scope): Node[] {
  if (node.name === "import") {
    return node.fields.names.map((alias) => {
      const { asname, module } = alias.fields;
      const now = ir.at(node, lowerImport([alias], scope));
      // `import a.b` binds `a`, and changes it.
      if (asname === undefined && module.fields.parts.length > 1) return now;
      return unlessPostponed(node, pathOf(module), [identifier(asname ?? module.fields.parts[0]!)], now);
    });
  }
  const now = lowerStatements([node], scope);
  if (node.name !== "import_from" || node.fields.dots.length > 0 || node.fields.star !== undefined) return [now];
  const bindings = node.fields.names.map(
    ({ fields: { name, asname } }) => `${identifier(asname ?? name)}=${identifier(name)}`,
  );
  return [unlessPostponed(node, pathOf(node.fields.module), bindings, now)];
}

/** Lowers a module's top level so that its imports may wait. */
export function lowerPostponing(statements: readonly Statement[], scope: Scope): Node {
  return ir.sequence(statements.flatMap((node) => lowerTopStatement(node, scope)));
}
