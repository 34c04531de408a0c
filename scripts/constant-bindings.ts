// Declares the top level of a bundled module as constants, which makes the evaluator a tenth quicker.
//
// V8 folds a module's variable into optimised code only if it is a `const` that is neither imported nor exported. It loads
// and checks any other at each use, and esbuild writes only `var` and `function`. So imports and exports get aliases too.

import ts from "typescript";

function descendants(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

function targetOf(node: ts.Node): ts.Node | undefined {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return node.operator === PlusPlusToken || node.operator === MinusMinusToken ? node.operand : undefined;
  if (ts.isForOfStatement(node) || ts.isForInStatement(node)) return node.initializer;
  const operator = ts.isBinaryExpression(node) ? node.operatorToken.kind : undefined;
  return operator !== undefined && operator >= FirstAssignment && operator <= LastAssignment
    ? (node as ts.BinaryExpression).left
    : undefined;
}

/** The variables that a target or a pattern may set. */
function namesIn(target: ts.Node | undefined): string[] {
  if (target === undefined || ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target)) return [];
  return descendants(target).flatMap((node) => (ts.isIdentifier(node) ? [node.text] : []));
}

function asExpression(declaration: ts.FunctionDeclaration): string {
  const text = declaration.getText();
  const name = declaration.name!.text;
  const start = text.indexOf(`${name}(`, text.indexOf("function") + "function".length);
  // An arrow function is shorter in a user's bundle.
  if (text.startsWith("function ") && !/\b(this|arguments|new\.target)\b/.test(text))
    return `(${declaration.parameters.map((each) => each.getText()).join(", ")}) => ${declaration.body!.getText()}`;
  return text.slice(0, start) + text.slice(start + name.length);
}

/** `code` is an ES module from esbuild. An import is read once, so no module may export a variable that changes. */
export function withConstantBindings(code: string): string {
  const file = ts.createSourceFile("chunk.js", code, ts.ScriptTarget.Latest, true);
  const nodes = descendants(file);
  const assigned = new Set(nodes.flatMap((node) => namesIn(targetOf(node))));
  // An alias costs a user's bundle some bytes, and is of no use for a name that no function here reads.
  const isRead = (node: ts.Node): node is ts.Identifier =>
    ts.isIdentifier(node) &&
    (node.parent as ts.NamedDeclaration).name !== node &&
    ts.findAncestor(node, ts.isFunctionLike) !== undefined;
  const read = new Set(nodes.filter(isRead).map(({ text }) => text));
  const isFixed = (name: ts.Node): boolean => namesIn(name).every((each) => !assigned.has(each));
  const hoisted: string[] = [...(code.match(/^#!.*/) ?? [])];
  const rest: string[] = [];
  for (const statement of file.statements) {
    const imported = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : undefined;
    const exported = ts.isExportDeclaration(statement) ? statement.exportClause : undefined;
    const from = (statement as ts.ImportDeclaration).moduleSpecifier?.getText();
    if (imported !== undefined && ts.isNamedImports(imported) && from!.startsWith('"./')) {
      const aliases: string[] = [];
      const names = imported.elements.map(({ name: { text: inner }, propertyName: outer }) => {
        if (read.has(inner)) aliases.push(`const ${inner} = ${inner}$in;`);
        return `${outer?.text ?? inner} as ${inner}${read.has(inner) ? "$in" : ""}`;
      });
      hoisted.push(`import { ${names.join(", ")} } from ${from};`, ...aliases);
    } else if (exported !== undefined && ts.isNamedExports(exported) && from === undefined) {
      const names = exported.elements.map(({ name, propertyName: { text: inner } = name }) => {
        if (assigned.has(inner)) throw new Error(`'${inner}' changes, so export a function that reads it`);
        if (read.has(inner)) rest.push(`const ${name.text}$out = ${inner};`);
        return `${read.has(inner) ? `${name.text}$out` : inner} as ${name.text}`;
      });
      rest.push(`export { ${names.join(", ")} };`);
    } else if (ts.isFunctionDeclaration(statement) && isFixed(statement.name!)) {
      hoisted.push(`const ${statement.name!.text} = ${asExpression(statement)};`);
    } else if (ts.isVariableStatement(statement)) {
      for (const declaration of statement.declarationList.declarations) {
        // An enum reads its own variable before it has a value.
        const isReady = declaration.initializer?.getText().endsWith(" || {})") === false;
        rest.push(`${isReady && isFixed(declaration.name) ? "const" : "var"} ${declaration.getText()};`);
      }
    } else rest.push(statement.getText());
  }
  return `${[...hoisted, ...rest].join("\n")}\n`;
}
