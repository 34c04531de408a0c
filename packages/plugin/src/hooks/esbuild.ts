// esbuild draws a message's source line itself. unplugin's messages cannot carry that line, so this hook is esbuild's own.

import { resolve } from "node:path";
import { type Diagnostic, printable, type Span } from "@patois/lexer";
import type { UnpluginOptions } from "unplugin";
import { GRAMMAR_FILE, type Outcome } from "../grammar/load.js";

interface Note {
  readonly text: string;
  readonly location?: { file: string; line: number; column: number; length: number; lineText: string };
}

/** Loads grammars in esbuild. */
export function esbuildHooks(load: (id: string) => Outcome): NonNullable<UnpluginOptions["esbuild"]> {
  return {
    setup(build): void {
      build.onLoad({ filter: GRAMMAR_FILE, namespace: "file" }, ({ path, suffix, with: attributes }) => {
        if (suffix !== "" || attributes?.type !== undefined) return undefined;
        const { module, diagnostics, inputs } = load(path);
        return {
          contents: module?.javascript ?? "",
          loader: "js",
          errors: diagnostics.filter(({ severity }) => severity === "error").map(messageOf),
          warnings: diagnostics.filter(({ severity }) => severity === "warning").map(messageOf),
          watchFiles: [...inputs.keys()],
        };
      });
    },
  };
}

function messageOf({ message, span, hints, related = [] }: Diagnostic): Note & { notes: Note[] } {
  const notes = related.map((other) => noteAt(other.message, other.span));
  return { ...noteAt(message, span), notes: [...notes, ...hints.map((hint) => ({ text: lines(hint) }))] };
}

/** esbuild counts columns in bytes, from 0. */
function noteAt(message: string, { file = "", source, line, start, end }: Span): Note {
  const range = source.lineRange(line);
  const shown = (from: number, to: number): string => printable(source.text.slice(from, to));
  const location = {
    file: resolve(file),
    line,
    column: Buffer.byteLength(shown(range.start, start)),
    length: Buffer.byteLength(shown(start, Math.min(end, range.end))),
    lineText: shown(range.start, range.end),
  };
  return { text: lines(message), location };
}

function lines(text: string): string {
  return text.split("\n").map(printable).join("\n");
}
