// The answers about a program, in a built-in language or a user's.

import type { Source } from "@patois/lexer";
import { complete, folds, highlight } from "@patois/parser/editor";
import type * as Protocol from "vscode-languageserver/node.js";
import { CompletionItemKind, SymbolKind } from "vscode-languageserver/node.js";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Name } from "./bindings.js";
import type { Excerpt } from "./client.js";
import { type Stretch, toFolds, toRange } from "./convert.js";
import type { Features } from "./features.js";
import type { OpenProgram } from "./program.js";
import { checkRename } from "./rename.js";
import { toSemanticTokens } from "./semantic-tokens.js";

const COMPLETION_KINDS = {
  keyword: CompletionItemKind.Keyword,
  operator: CompletionItemKind.Operator,
  name: CompletionItemKind.Variable,
} as const;

/** An outline is nested no deeper than this, because JSON is written by recursion. */
const MAX_OUTLINE_DEPTH = 100;

const MAX_HOVER_LINES = 20;

/** Names are followed within the document. */
export function programFeatures(document: TextDocument, program: OpenProgram): Features {
  const { source } = program;
  const { parser } = program.syntax;
  const inEditor = <Part extends Stretch>(parts: readonly Part[]): Part[] =>
    parts.map((part) => program.inEditor(part));
  const locate = (name: Name): Protocol.Location => ({ uri: document.uri, range: rangeOf(program, name) });
  const offsetOf = (position: Protocol.Position): number | undefined =>
    program.parsedOffset(document.offsetAt(position));
  const nameAt = (position: Protocol.Position): Name | undefined => program.bindings.at(offsetOf(position) ?? -1);
  const usesOf = (name: Name | undefined): Name[] =>
    program.bindings.names.filter(({ text, variable }) => text === name?.text && variable === name.variable);
  return {
    semanticTokens: (legend) => toSemanticTokens(source, inEditor(highlight(parser, program.parsed.text)), legend),
    folds: () => toFolds(source, inEditor(folds(parser, program.parsed.text))),
    completion: (position) => completeAt(program, offsetOf(position)),
    outline: () => outlineOf(program),
    hover(position: Protocol.Position): Excerpt | undefined {
      const name = nameAt(position);
      const definition = name?.variable?.definitions[0];
      if (name === undefined || definition === undefined) return undefined;
      return {
        text: excerptOf(program.parsed, definition.definition!.node),
        language: document.languageId,
        range: rangeOf(program, name),
      };
    },
    definition: (position) => nameAt(position)?.variable?.definitions.map(locate) ?? [],
    references: (position, withDefinitions) =>
      usesOf(nameAt(position))
        .filter(({ definition }) => withDefinitions || definition === undefined)
        .map(locate),
    prepareRename(position: Protocol.Position): Protocol.Range | undefined {
      const name = nameAt(position);
      return name?.variable && rangeOf(program, name);
    },
    rename(position: Protocol.Position, text: string): Protocol.Location[] | { readonly refusal: string } {
      const name = nameAt(position);
      if (name === undefined) return { refusal: "there is no name here" };
      if (name.variable === undefined) return { refusal: `'${name.text}' has no definition to rename` };
      const refusal = checkRename(program, usesOf(name), text);
      return refusal === undefined ? usesOf(name).map(locate) : { refusal };
    },
  };
}

function rangeOf(program: OpenProgram, { start, end }: Stretch): Protocol.Range {
  return toRange(program.source, program.inEditor({ start, end }));
}

/** The lines of a node, cut short if they are many. */
function excerptOf(source: Source, { start, end }: Stretch): string {
  const [first, last] = [source.position(start).line, source.position(end - 1).line];
  const shown = Math.min(last, first + MAX_HOVER_LINES - 1);
  const text = source.text.slice(source.lineRange(first).start, source.lineRange(shown).end).trim();
  return shown < last ? `${text}\n…` : text;
}

async function completeAt(program: OpenProgram, offset: number | undefined): Promise<Protocol.CompletionList> {
  if (offset === undefined) return { isIncomplete: false, items: [] };
  const { text } = program.parsed;
  const builtins = new Set(await program.syntax.builtins?.());
  // With a word at the cursor, an unfinished construct reaches as far as the cursor.
  const bindings = program.bindingsOf(`${text.slice(0, offset)}zq${text.slice(offset)}`);
  const visible = bindings.visibleAt(offset);
  for (const [name, { start, end }] of visible) if (start <= offset && offset < end) visible.delete(name);
  const known = [...visible].map(([name, { start }]) =>
    text[start > offset ? start - 2 : start] === "`" ? `\`${name}\`` : name,
  );
  const { from, items } = complete(program.syntax.parser, text, offset, [...known, ...builtins]);

  // `complete` offers every name in the text, and some of those are defined only in other scopes.
  const defined = new Set(bindings.names.filter(({ definition }) => definition).map((name) => name.text));
  const isInScope = (label: string): boolean => !defined.has(label) || visible.has(label) || builtins.has(label);
  const isFunction = (label: string): boolean => visible.get(label)?.definition?.kind === "function";
  const range = rangeOf(program, { start: from, end: offset });
  return {
    // The items are filtered by the word so far, so the editor must ask again when that changes.
    isIncomplete: from < offset,
    items: items
      .filter(({ label, kind }) => kind !== "name" || isInScope(label))
      .map(({ label, kind }) => ({
        label,
        kind: kind === "name" && isFunction(label) ? CompletionItemKind.Function : COMPLETION_KINDS[kind],
        textEdit: { range, newText: label },
      })),
  };
}

/** Every definition but the parameters, each under the one whose construct holds it. */
function outlineOf(program: OpenProgram): Protocol.DocumentSymbol[] {
  const top: Protocol.DocumentSymbol[] = [];
  const open: { extent: Stretch; children: Protocol.DocumentSymbol[] }[] = [];
  for (const name of program.bindings.names) {
    if (name.definition === undefined || name.definition.kind === "parameter" || name.text.trim() === "") continue;
    const { kind, node } = name.definition;
    while (open.length > 0 && (open.at(-1)!.extent.end < node.end || open.at(-1)!.extent.start > node.start))
      open.pop();
    const children: Protocol.DocumentSymbol[] = [];
    const isType = /(^|_)(class|struct|interface|enum)($|_)/.test(node.name);
    (open.at(-1)?.children ?? top).push({
      name: name.text,
      kind: isType ? SymbolKind.Class : kind === "function" ? SymbolKind.Function : SymbolKind.Variable,
      range: rangeOf(program, node),
      selectionRange: rangeOf(program, name),
      children,
    });
    if (open.length < MAX_OUTLINE_DEPTH) open.push({ extent: node, children });
  }
  return top;
}
