// Finds the faults of one document.

import { basename } from "node:path";
import { type Diagnostic, Source, type Span } from "@patois/lexer";
import { type GrammarFile, grammarSymbols } from "@patois/parser/editor/notation";
import { notationByExtension } from "../languages/choose.js";
import { type Files, importsThrough, type Read } from "./files.js";
import type { Project } from "./project.js";

/** A name that follows `tokenVocab =` or stands in an `import`. */
const ANTLR_IMPORT = /\b(?=\w)(?<=\btokenVocab\s{0,9}=\s{0,9}|\bimport\s[\w\s,]{0,200})\w+/g;

/** The document's own faults, and those of the patois.json that applies to it. */
export function check(file: string, languageId: string, project: Project, files: Files, read: Read): Diagnostic[] {
  const source = new Source(read(file) ?? "", file);
  const role = project.roleOf(file, languageId, read);
  const { mappings = [], faults = [] } = project.configurationOver(file, read) ?? {};
  switch (role.kind) {
    case "program":
      return [...faults, ...(role.program.syntax.faults ?? []), ...role.program.diagnostics()];
    case "broken-grammar": {
      const message = `this file is not checked, because ${basename(role.grammar)} has errors`;
      const related = role.errors.map(({ message, span }) => ({ message, span }));
      return [
        ...faults,
        { severity: "warning", code: "broken-grammar", message, span: source.span(0), hints: [], related },
      ];
    }
    case "patois":
    case "lark":
    case "antlr": {
      const uses = mappings.filter(({ grammar }) => grammar === file);
      // ANTLR's default start rule has no fixed name.
      const starts = new Set(uses.flatMap(({ start }) => start ?? (role.kind === "antlr" ? [] : "start")));
      const parser = uses.find((use) => use.parser !== undefined)?.parser;
      const { diagnostics } = project.build(file, { start: starts.size > 0 ? [...starts] : undefined, parser }, read);
      const relevant = starts.size > 0 ? diagnostics : excuseLibrary(diagnostics, source, files, read);
      return [...faults, ...relevant.flatMap((each) => placeIn(source, each, read))];
    }
    case "configuration":
      return [...faults, ...mappings.flatMap((each) => (each.symbols && project.syntaxOf(each, read)?.faults) ?? [])];
    default:
      return [...faults];
  }
}

/** A grammar that others import needs no start rule, and what they import from it is in use. */
function excuseLibrary(
  diagnostics: readonly Diagnostic[],
  { file }: Source,
  files: Files,
  read: Read,
): readonly Diagnostic[] {
  if (!diagnostics.some(({ code }) => code === "no-start-rule")) return diagnostics;
  const resolve = importsThrough(read);
  const imported = files.grammarsAround(file!, read).flatMap((other) =>
    grammarSymbols(other.text)
      .filter(({ from }) => from !== undefined && resolve(from, other.file)?.file === file)
      .map((symbol) => symbol.text),
  );
  const isExcused = ({ code, span }: Diagnostic): boolean =>
    code === "no-start-rule" ||
    (code.startsWith("unused-") && imported.includes(span.source.text.slice(span.start, span.end)));
  return imported.length > 0 ? diagnostics.filter((each) => !isExcused(each)) : diagnostics;
}

/** An error in an imported grammar is shown on the import. Its warnings are left to that grammar's own document. */
function placeIn(source: Source, diagnostic: Diagnostic, read: Read): Diagnostic[] {
  const { span, message, severity, related = [] } = diagnostic;
  if (span.file === source.file) return [diagnostic];
  if (severity !== "error") return [];
  const imports = importsOf({ file: source.file!, text: source.text }, read);
  const path = imports.find(({ file }) => file === span.file) ?? imports[0];
  return [
    {
      ...diagnostic,
      message: `in ${basename(span.file ?? "an import")}: ${message}`,
      span: path?.span ?? source.span(0),
      related: [{ message, span }, ...related],
    },
  ];
}

function importsOf({ file, text }: GrammarFile, read: Read): { file: string | undefined; span: Span }[] {
  const source = new Source(text, file);
  if (notationByExtension(file) === "antlr") {
    return [...text.matchAll(ANTLR_IMPORT)].map(({ 0: name, index }) => ({
      file: importsThrough(read)(`${name}.g4`, file)?.file,
      span: source.span(index, index + name.length),
    }));
  }
  return grammarSymbols(text)
    .filter(({ kind, from }) => kind === "string" && from !== undefined)
    .map(({ from, start, end }) => ({ file: importsThrough(read)(from!, file)?.file, span: source.span(start, end) }));
}
