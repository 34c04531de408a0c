import { type DottedName, type ImportFrom, identifier, type ModuleAlias, type Statement } from "@patois/parser/python";
import { ir, type Node } from "../../../index.js";
import { importAll, importName, loadFrom, loadModule } from "../ops/imports.js";
import { plainText } from "./literals.js";
import { refuse } from "./refuse.js";
import type { Scope, Unit } from "./scope.js";
import { assignName } from "./targets.js";

const FEATURES = new Set(
  `nested_scopes generators division absolute_import with_statement print_function unicode_literals barry_as_FLUFL
   generator_stop annotations`.split(/\s+/),
);

/** The dotted name as text. */
export function pathOf(name: DottedName | undefined): string {
  return name?.fields.parts.map(identifier).join(".") ?? "";
}

function isFuture(node: Statement): node is ImportFrom {
  return node.name === "import_from" && node.fields.dots.length === 0 && pathOf(node.fields.module) === "__future__";
}

export function docstringOf([first]: readonly Statement[]): string | undefined {
  return first?.name === "expression_statement" ? plainText(first.fields.value) : undefined;
}

/** What the imports from `__future__` at the top of a file ask for. */
export function readFutures(statements: readonly Statement[]): Pick<Unit, "postponesAnnotations" | "futureEnd"> {
  const futures = { postponesAnnotations: false, futureEnd: 0 };
  for (const node of docstringOf(statements) === undefined ? statements : statements.slice(1)) {
    if (!isFuture(node)) break;
    futures.futureEnd = node.end;
    for (const feature of node.fields.star ? ["*"] : node.fields.names.map(({ fields }) => fields.name.value)) {
      if (feature === "braces") refuse(node, "not a chance");
      if (!FEATURES.has(feature)) refuse(node, `future feature ${feature} is not defined`);
      if (feature === "annotations") futures.postponesAnnotations = true;
    }
  }
  return futures;
}

export function lowerImport(aliases: readonly ModuleAlias[], scope: Scope): Node {
  const load = (path: string): Node => ir.op(loadModule, ir.constant(path));
  return ir.sequence(
    aliases.map(({ fields: { module, asname } }) => {
      const top = module.fields.parts[0]!;
      const whole = load(pathOf(module));
      if (asname !== undefined || module.fields.parts.length === 1) return assignName(asname ?? top, whole, scope);
      return ir.sequence([whole, assignName(top, load(identifier(top)), scope)]);
    }),
  );
}

export function lowerImportFrom(node: ImportFrom, scope: Scope): Node {
  const { dots, module, star, names } = node.fields;
  if (node.end > scope.unit.futureEnd && isFuture(node))
    refuse(node, "from __future__ imports must occur at the beginning of the file");
  if (star !== undefined && scope.kind !== "module") refuse(star, "import * only allowed at module level");
  const level = dots.reduce((sum, { value }) => sum + value.length, 0);
  const globals = level === 0 ? ir.constant(null) : scope.unit.globals.dict();
  const wanted = ir.constant(names.map(({ fields }) => identifier(fields.name)).join(" "));
  return ir.once(ir.op(loadFrom, ir.constant(pathOf(module)), ir.constant(level), globals, wanted), (loaded) => {
    if (star !== undefined) return ir.op(importAll, loaded, scope.locals());
    return ir.sequence(
      names.map(({ fields: { name, asname } }) =>
        assignName(asname ?? name, ir.op(importName, loaded, ir.constant(scope.nameOf(name))), scope),
      ),
    );
  });
}
