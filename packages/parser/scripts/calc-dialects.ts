// The tables of calc's dialects. Their grammars are derived from calc's own, so that all four give the same trees.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Source } from "@patois/lexer";
import { compileGrammar } from "../src/generator/compile.js";
import { GrammarError } from "../src/index.js";
import { readGrammar } from "../src/notations/patois/read.js";
import { writeLists } from "../src/runtime/lists.js";
import { withDifferences } from "./differences.js";

const FOLDER = new URL("../src/languages/calc/", import.meta.url);

/** A point is still read as a decimal sign, except in a number such as `1.000`, where it may group thousands. */
const COMMA_NUMBER = String.raw`NUMBER: /(\d+(,\d+|\.(\d{1,2}|\d{4,}))?|(0|\d{4,})\.\d{3})([eE][+\-]?\d+)?|0[xX][\da-fA-F]+|0[bB][01]+/`;

function withDecimalComma(grammar: string): string {
  return grammar.replaceAll('","', '";"').replace(/^NUMBER:.*/m, COMMA_NUMBER);
}

/** Keywords get the suffix `i`, and so do the regexes that look ahead for them, which are those with the flag `u`. */
function withAnyCase(grammar: string): string {
  return grammar.replace(/"[a-z]+"/g, "$&i").replace(/\/u$/gm, "/iu");
}

function declare(name: string, summary: string, grammar: string): string {
  const { tables, warnings } = compileGrammar(readGrammar(new Source(grammar, name)));
  if (warnings.length > 0) throw new GrammarError(warnings);
  // A keyword's token has one name in every dialect.
  const names = tables.names.map((each) => each.replace(/^("[a-z]+")i$/, "$1"));
  const entries = Object.entries({ ...tables, names, lists: writeLists(tables.lists) });
  const lines = entries.map(([key, value]) => `  ${key}: ${JSON.stringify(value)},\n`);
  return withDifferences(`/** ${summary} */\nexport const ${name}: Tables = {\n${lines.join("")}};\n`);
}

/** The module that holds the dialects' tables. */
export function calcDialects(): { path: string; code: string } {
  const grammar = readFileSync(new URL("calc.patois", FOLDER), "utf8");
  const sections = [
    "// Generated from calc.patois. To change it, edit the grammar and generate it again.\n",
    'import type { Tables } from "../../runtime/index.js";\n',
    declare("comma", "With a decimal comma.", withDecimalComma(grammar)),
    declare("anyCase", "With keywords in any case.", withAnyCase(grammar)),
    declare("commaAnyCase", "With both.", withAnyCase(withDecimalComma(grammar))),
  ];
  return { path: fileURLToPath(new URL("dialects.generated.ts", FOLDER)), code: sections.join("\n") };
}
