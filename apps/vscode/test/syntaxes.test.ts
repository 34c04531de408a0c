import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parser as banana } from "@patois/parser/banana";
import { parser as calc } from "@patois/parser/calc";
import { highlight } from "@patois/parser/editor";
import { grammarSymbols } from "@patois/parser/editor/notation";
import { describe, expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const FOLDERS = ["examples", "packages/parser/src", "apps/bench/workloads/banana"];

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) =>
    JSON.parse(readFileSync(new URL(`../syntaxes/${scope.split(".")[1]}.tmLanguage.json`, import.meta.url), "utf8")),
});

// For each of Patois's kinds, the scopes that agree with it. Only the server can tell where a parameter is used.
const SCOPES = {
  keyword: /^(keyword\.control|storage|constant\.language)/,
  name: /^(variable|entity\.name\.function)/,
  number: /^constant\.numeric/,
  string: /^(string\.quoted|punctuation\.definition\.template)/,
  comment: /^comment/,
  operator: /^(keyword\.operator|punctuation)/,
  punctuation: /^punctuation/,
  rule: /^entity\.name\.function/,
  terminal: /^entity\.name\.type/,
  parameter: /^(variable\.parameter|entity\.name\.(function|type))/,
  mode: /^entity\.name\.namespace/,
  label: /^variable\.other\.property/,
  alias: /^entity\.name\.class/,
  builtin: /^support/,
  directive: /^keyword\.control/,
  regex: /^string\.regexp/,
};

/** The innermost scope of each code unit. An escape or a character class counts as the literal that holds it. */
async function scopesOf(language, text) {
  const grammar = await registry.loadGrammar(`source.${language}`);
  const found = [];
  let state = textmate.INITIAL;
  for (const line of text.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    for (let at = 0; at <= line.length; at++) {
      const { scopes } = tokens.findLast(({ startIndex }) => startIndex <= at);
      found.push(scopes.findLast((scope) => !/^constant\.(character|other)/.test(scope)));
    }
  }
  return found;
}

const LANGUAGES = {
  patois: {
    marks: grammarSymbols,
    samples: [
      String.raw`a: /[/"]\//i "x\""i 'y' /* b: "c */ B~2..3 // d`,
      "?list{item, sep}.-2: item (sep item)* -> many\nA.2: @INT -> +inner -2 --\n#inner\nB_: A\n%extend A: 'a' -> other",
    ],
  },
  banana: {
    marks: (text) => highlight(banana, text),
    samples: [
      `#!/usr/bin/env patois\n"a \${ {"k": "\${1.5e3}"}["k"] } \\" $ b\nc" /* a /* b */ c */ + 1`,
      "let in = 1; let iffy = in; for (größe in [in]) { größe-- }",
    ],
  },
  calc: {
    marks: (text) => highlight(calc, text),
    samples: [
      "mod = 7 mod 0x1F # note\nthen = if mod ≥ .5 then mod else 2e3 × 5%\nx = price of item",
      "a?.b ?? “x” + „y“ + ‘z’ + 'it\\'s' /* a\nb */ not in [true, null] // end",
    ],
  },
};

describe.each(Object.entries(LANGUAGES))("%s", (language, { marks, samples }) => {
  const files = FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(`.${language}`))
      .map((file) => join(folder, file)),
  );
  const texts = [
    ...files.map((file) => [file, readFileSync(join(ROOT, file), "utf8")]),
    ...samples.map((text, index) => [`sample ${index + 1}`, text]),
  ];

  test("has examples in the repository", () => expect(files).not.toEqual([]));

  test.each(texts)("colours %s as Patois does", async (_, text) => {
    const scopes = await scopesOf(language, text);
    expect(marks(text)).not.toEqual([]);
    const differences = marks(text).flatMap(({ kind, start, end }) => {
      const agrees = (scope, index) => /\s/.test(text[start + index]) || SCOPES[kind].test(scope);
      const own = scopes.slice(start, end);
      return own.every(agrees) ? [] : `${kind} ${text.slice(start, end)} at ${start} is ${[...new Set(own)]}`;
    });
    expect(differences).toEqual([]);
  });
});

test.each([
  ["patois", 'a: "open\nb', /^entity/],
  ["patois", "a: /[open\nb", /^entity/],
  ["calc", "a = 'open\nb", /^variable/],
])("in %s, an unclosed literal ends with its line: %j", async (language, text, scope) => {
  expect((await scopesOf(language, text))[text.length - 1]).toMatch(scope);
});
