// The language that `patois init` writes.

export const GRAMMAR = String.raw`// Numbers, variables and printing. Try adding an operator, here and in index.ts.

start: _statement*

_statement: "let" name=NAME "=" value=_expression -> let
          | "say" value=_expression -> say
          | _expression
          | ";"

_expression: left=_expression operator=("+" | "-" | "*" | "/") right=_expression -> binary
           | "(" _expression ")"
           | NUMBER
           | NAME

NAME: @NAME
NUMBER: /\d+(\.\d+)?/

%left "+" "-"
%left "*" "/"

%ignore @WS
%ignore /#[^\r\n]*/
`;

export function lowering(name: string): string {
  return `// What the language means: each kind of node, as Patois's core IR.

import { currentRealm, defineLanguage, fail, ir, native } from "@patois/evaluator";
import { parser } from "./parser.generated.js";

const operators = {
  "+": native("+", (a: number, b: number) => a + b, { fast: "floatAdd" }),
  "-": native("-", (a: number, b: number) => a - b, { fast: "floatSubtract" }),
  "*": native("*", (a: number, b: number) => a * b, { fast: "floatMultiply" }),
  "/": native("/", (a: number, b: number) => (b === 0 ? fail("division by zero") : a / b), { fast: "floatDivide" }),
};

const say = native("say", (value: number) => {
  currentRealm().write(\`\${value}\\n\`);
  return null;
});

export default defineLanguage({
  name: "${name}",
  extensions: [".${name}"],
  parser,
  show: (value) => (value === null ? undefined : String(value)),
  lower: {
    let: ({ fields }, lower) => ir.define(fields.name.value, lower(fields.value)),
    say: ({ fields }, lower) => ir.op(say, lower(fields.value)),
    binary: ({ fields }, lower) => ir.op(operators[fields.operator.value], lower(fields.left), lower(fields.right)),
    NUMBER: (token) => ir.constant(Number(token.value)),
    NAME: (token) => ir.get(token.value),
  },
});
`;
}

export const EXAMPLE = "let side = 6\nsay side * (side + 1)\n";

export const TREE_TESTS = `patois test 1
grammar: grammar.patois

=== multiplying binds tighter than adding
1 + 2 * x
---
start:
  binary:
    'NUMBER' '1'
    '"+"' '+'
    binary:
      'NUMBER' '2'
      '"*"' '*'
      'NAME' 'x'

=== a variable needs a value
let x = ;
---
error 1:9
`;

export const RESULT_TESTS = String.raw`// What programs give. The trees are tested in grammar.tests.

import assert from "node:assert/strict";
import { test } from "node:test";
import { createSandbox } from "@patois/evaluator";
import language from "./index.js";

test("a program gives the value of its last expression", () => {
  assert.equal(createSandbox(language).run("let x = 3; 1 + 2 * x"), 7);
});

test("say prints a line", () => {
  let output = "";
  createSandbox(language, { write: (text) => (output += text) }).run("say 6 * 7");
  assert.equal(output, "42\n");
});

test("dividing by zero is an error", () => {
  assert.throws(() => createSandbox(language).run("1 / 0"), /division by zero/);
});
`;

export const BROWSER = `// The language in a page: see index.html.

import { createSandbox } from "@patois/evaluator";
import language from "./index.js";

const program = document.querySelector("textarea")!;
const output = document.querySelector("pre")!;

function run(): void {
  let printed = "";
  try {
    createSandbox(language, { write: (text) => (printed += text) }).run(program.value);
  } catch (error) {
    printed += error instanceof Error ? error.message : String(error);
  }
  output.textContent = printed;
}

program.addEventListener("input", run);
run();
`;

export function page(name: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>${name}</title>
<textarea aria-label="Program" rows="10" cols="60" spellcheck="false">${EXAMPLE}</textarea>
<pre aria-live="polite"></pre>
<script src="dist/browser.js"></script>
</html>
`;
}
