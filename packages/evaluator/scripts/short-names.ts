// Chooses the property names that the build shortens. A minifier renames variables but cannot know which properties are
// private, so their names would be in every user's bundle.
//
// A name is shortened only if one of our own classes or interfaces declares it, and nothing could depend on its spelling.

import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const PACKAGE = fileURLToPath(new URL("..", import.meta.url));
const COMMENT = /\/\*.*?\*\/|^ *\/\/[^\n]*/gms;
/** A string may be a computed key, or generated code that reads a property or defines one. */
const KEY_IN_STRING = /^\w+$|(?<=\.)\w+|(?<=[{,;}])\w+(?=[:=(,}])/g;
const CAMEL_CASE = /^[a-z]+[A-Z]/;
/** The commonest letters come first, since they compress best. */
const LETTERS = [..."etnsrioaculdfphmgybvwkxjqzETNSRIOACULDFPHMGYBVWKXJQZ"];

function filesIn(folder: string, pattern: RegExp): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return files.filter((file) => pattern.test(file)).map((file) => join(folder, file));
}

function wordsOf(files: readonly string[]): Set<string> {
  return new Set(files.flatMap((file) => readFileSync(file, "utf8").replace(COMMENT, "").match(/\w+/g) ?? []));
}

const { resolve } = createRequire(import.meta.url);

/** The words of our public API, of JavaScript, and of the packages that this one works with. */
function publicWords(): Set<string> {
  return wordsOf([
    ...["evaluator", "parser", "lexer"].map((name) => join(PACKAGE, "..", name, "api.md")),
    ...filesIn(dirname(resolve("typescript")), /^lib\.es.*\.d\.ts$/),
    ...["python-stdlib", "repl"].flatMap((name) => filesIn(join(PACKAGE, "..", name, "src"), /\.ts$/)),
  ]);
}

/** The words of Node and of browsers. Only `isolated` is given their types, so any other code declares what it uses. */
function hostWords(): Set<string> {
  return wordsOf([
    ...filesIn(dirname(resolve("typescript")), /^lib\.webworker\.d\.ts$/),
    ...filesIn(dirname(resolve("@types/node/package.json")), /^\w+\.d\.ts$/),
  ]);
}

/** The short name for each private property. It is the same in every format, since an isolate's messages have some. */
export function shortNames(): Record<string, string> {
  const declared = new Set<string>();
  const kept = publicWords();
  const ofHost = hostWords();
  const publicClasses = new Set(readFileSync(join(PACKAGE, "api.md"), "utf8").match(/(?<=^export .*class )\w+/gm));
  const uses = new Map<string, number>();
  const taken = new Set<string>();
  const keep = (name: string): void => {
    kept.add(name);
    taken.add(name);
  };
  for (const file of filesIn(join(PACKAGE, "src"), /\.ts$/)) {
    const isLanguage = file.includes(`${sep}src${sep}languages${sep}`);
    const isIsolated = file.includes(`${sep}src${sep}isolated${sep}`);
    const visit = (node: ts.Node): void => {
      if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node))
        node.text.match(KEY_IN_STRING)?.forEach(keep);
      const { name } = node as ts.NamedDeclaration;
      if (name !== undefined && ts.isIdentifier(name)) {
        const isKey = ts.isObjectLiteralExpression(node.parent);
        const isMember =
          !isKey &&
          (ts.isClassElement(node) || ts.isTypeElement(node) || ts.isParameterPropertyDeclaration(node, node.parent));
        if (isMember) declared.add(name.text);
        // A host's subclass may have a field with a short name of its own.
        const owner = isMember ? ts.findAncestor(node, ts.isClassDeclaration)?.name?.text : undefined;
        if (owner !== undefined && publicClasses.has(owner) && !isLanguage) kept.add(name.text);
        if (isKey || isMember || ts.isPropertyAccessExpression(node))
          uses.set(name.text, (uses.get(name.text) ?? 0) + 1);
        if ((isIsolated || (ts.isTypeElement(node) && !ts.isClassElement(node))) && ofHost.has(name.text))
          kept.add(name.text);
        // A language's tables turn their keys into a guest's names, which are not in camel case.
        if (isLanguage && isKey && !CAMEL_CASE.test(name.text)) keep(name.text);
        // An export may be read as a property of its module's namespace.
        const isExported = ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags.Export;
        if (isExported || ts.isExportSpecifier(node) || ts.isNamespaceExport(node)) kept.add(name.text);
      }
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true));
  }
  const free = ["", ...LETTERS]
    .flatMap((last) => LETTERS.map((first) => first + last))
    .filter((short) => !taken.has(short) && !uses.has(short));
  const names = [...declared].filter((name) => /^[a-z]\w{2,}$/.test(name) && !kept.has(name)).sort();
  return Object.fromEntries(names.sort((a, b) => uses.get(b)! - uses.get(a)!).map((name, at) => [name, free[at]!]));
}
