// Reads a grammar with its imports and its lexer grammar, and works out its token types.

import { type Diagnostic, Source } from "@patois/lexer";
import { fail, warning } from "../../../grammar/error.js";
import type { Name } from "../../../grammar/model.js";
import type { LoadOptions } from "../../patois/imports.js";
import { type AntlrFile, type AntlrGrammar, DEFAULT_MODE, EOF, type Rule } from "../model.js";
import { checkDefinitions, checkGrammar } from "./check.js";
import { caseOption, readFile } from "./file.js";
import { vocabularyOf } from "./vocabulary.js";

const MAX_FILES = 1000;

/** @throws GrammarError */
export function loadAntlr(text: string, { file, resolve }: LoadOptions): AntlrGrammar {
  const warnings: Diagnostic[] = [];

  const find = ({ name, span }: Name): AntlrFile => {
    const found = resolve?.(`${name}.g4`, span.source.file);
    if (found !== undefined) return readFile(new Source(found.text, found.file));
    const hints = resolve === undefined ? ["pass a 'resolve' option that reads it"] : [];
    return fail("import-not-found", `cannot find '${name}.g4'`, span, hints);
  };

  const withImports = (root: AntlrFile): AntlrFile => {
    const files = new Map<string, AntlrFile>();
    const visit = (name: string, importer: AntlrFile): void => {
      files.set(name, importer);
      checkDefinitions(importer);
      warnings.push(...skippedActions(importer));
      for (const request of importer.imports) {
        if (files.has(request.name)) continue;
        if (files.size > MAX_FILES) fail("grammar-too-large", `there are more than ${MAX_FILES} imports`, request.span);
        const imported = find(request);
        if (root.kind !== "combined" && imported.kind !== root.kind) {
          fail("bad-import", `a ${root.kind} grammar cannot import a ${imported.kind} grammar`, request.span);
        }
        visit(request.name, imported);
      }
    };
    visit(root.name, root);
    return merge(root, [...files.values()]);
  };

  const main = withImports(readFile(new Source(text, file)));
  const parserRules = main.rules.filter(({ kind }) => kind === "parser");
  if (parserRules.length === 0) refuseLexer(main);
  const request = lexerNameOf(main);
  const lexer = request === undefined ? main : withImports(find(request));
  if (lexer.kind === "parser") fail("bad-option", `'${lexer.name}' is not a lexer grammar`, request!.span);

  const caseInsensitive = caseOption(lexer.options) ?? false;
  const vocabulary = vocabularyOf(main, lexer);
  const grammar: AntlrGrammar = {
    ...vocabulary,
    parserRules,
    lexerRules: vocabulary.lexerRules.map((rule) => ({
      ...rule,
      caseInsensitive: rule.caseInsensitive ?? caseInsensitive,
    })),
    modes: [...new Set([DEFAULT_MODE, ...lexer.modes.map(({ name }) => name)])],
    channels: [...new Set(lexer.channels.map(({ name }) => name))],
    warnings: [...warnings, ...vocabulary.warnings],
    span: main.span,
  };
  checkGrammar(grammar);
  return grammar;
}

/** Of several rules with one name the first holds, so a grammar overrides what it imports. Only the root's options count. */
function merge(root: AntlrFile, files: readonly AntlrFile[]): AntlrFile {
  const rules = new Map<string, Rule>();
  for (const rule of files.flatMap((each) => each.rules)) if (!rules.has(rule.name)) rules.set(rule.name, rule);
  return {
    ...root,
    rules: [...rules.values()],
    tokens: files.flatMap(({ tokens }) => tokens.filter(({ name }) => name !== EOF)),
    channels: files.flatMap(({ channels }) => channels),
    modes: files.flatMap(({ modes }) => modes),
  };
}

/** The grammar that has the lexer rules, unless that is `main` itself. */
function lexerNameOf({ kind, options, rules, name, span }: AntlrFile): Name | undefined {
  if (rules.some((rule) => rule.kind !== "parser")) return undefined;
  const vocabulary = options.get("tokenVocab");
  if (vocabulary !== undefined) return { ...vocabulary, name: vocabulary.name.replace(/^'(.*)'$/, "$1") };
  if (kind === "combined") return undefined;
  return fail("no-lexer", "this parser grammar does not say which lexer grammar it uses", span, [
    `add 'options { tokenVocab = ${name.replace(/(Parser)?$/, "Lexer")}; }'`,
  ]);
}

function refuseLexer({ kind, name, span }: AntlrFile): never {
  if (kind !== "lexer") fail("no-parser-rules", `'${name}' has no parser rules`, span);
  return fail("lexer-grammar", `'${name}' is a lexer grammar, so it has no rule to start from`, span, [
    `use the parser grammar that has 'tokenVocab = ${name}', probably '${name.replace(/(Lexer)?$/, "Parser")}.g4'`,
  ]);
}

function skippedActions({ actions: [first, ...others] }: AntlrFile): Diagnostic[] {
  if (first === undefined) return [];
  const message =
    others.length === 0 ? "this action is skipped" : `this action and ${others.length} more in the file are skipped`;
  return [warning("skipped-action", message, first, ["Patois runs no code from a grammar; work on the tree instead"])];
}
