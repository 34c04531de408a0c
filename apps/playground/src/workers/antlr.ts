// The page has one editor for a grammar, so the files of a split ANTLR grammar are pasted one after another.

import type { Highlight, HighlightKind } from "@patois/parser/editor";

const COMMENT = String.raw`//.*|/\*[^]*?(?:\*/|$)`;
const HEADER = /^[ \t]*(?:(lexer|parser)\s+)?grammar\s+(\w+)\s*;/gm;
const PIECE = new RegExp(
  String.raw`(?<comment>${COMMENT})|(?<string>'(?:\\.|[^'\\\n])*'?)|(?<number>\[(?:\\.|[^\]\\\n])*\]?)|` +
    String.raw`(?<operator>\b(?:lexer|parser|grammar|import|options|fragment|mode)\b|->)|(?<keyword>[A-Z]\w*)|(?<name>\w+)`,
  "g",
);

/** Whether the text has the header of an ANTLR grammar, which Patois's notation would refuse. */
export function isAntlr(text: string): boolean {
  return text.search(HEADER) >= 0;
}

/** The main grammar and a way to find the others. Each is padded with blanks, so that its offsets are the editor's. */
export function splitAntlr(text: string): {
  main: string;
  resolve(path: string): { file: string; text: string } | undefined;
} {
  const headers = [...text.matchAll(HEADER)];
  const parts = headers.map(({ 1: kind, 2: name, index }, at) => {
    const start = at === 0 ? 0 : index;
    const padding = text.slice(0, start).replace(/[^\n]/g, " ");
    return { kind, path: `${name}.g4`, text: padding + text.slice(start, headers[at + 1]?.index) };
  });
  return {
    main: (parts.find(({ kind }) => kind !== "lexer") ?? parts[0]!).text,
    resolve(path) {
      const part = parts.find((each) => each.path === path);
      return part && { file: "grammar", text: part.text };
    },
  };
}

/** Colours for a grammar in ANTLR's notation. */
export function antlrColours(text: string): Highlight[] {
  return [...text.matchAll(PIECE)].map(({ 0: piece, index, groups = {} }) => ({
    start: index,
    end: index + piece.length,
    kind: Object.keys(groups).find((kind) => groups[kind] !== undefined) as HighlightKind,
  }));
}
