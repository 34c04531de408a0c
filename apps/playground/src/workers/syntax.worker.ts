// Editing support for the notation and the built-in languages. It runs nothing of the user's, so it is never stopped.

import { complete, type Highlight, highlight } from "@patois/parser/editor";
import type { LanguageName, Sheet } from "../sheets/sheet.js";
import {
  type AnyParser,
  attempt,
  type Completions,
  foldsOf,
  type Problem,
  problemsOf,
  type Range,
  type Visible,
} from "./markup.js";
import { completeGrammar, grammarColours } from "./notation.js";
import { serve } from "./remote.js";

const PARSERS: Record<LanguageName, () => Promise<AnyParser>> = {
  banana: async () => (await import("@patois/parser/banana")).parser,
  calc: async () => (await import("@patois/parser/calc")).parser,
  python: async () => (await import("@patois/parser/python")).parser,
};

interface Request {
  readonly kind: Sheet["kind"];
  readonly text: string;
}

const api = {
  async highlight({ kind, text, range }: Request & { range: Visible }): Promise<readonly Highlight[]> {
    if (kind !== "grammar") return highlight(await PARSERS[kind](), text, range);
    return grammarColours(text).filter(({ start, end }) => end > range.from && start < range.to);
  },
  async folds({ kind, text }: Request & { kind: LanguageName }): Promise<readonly Range[]> {
    return foldsOf(await PARSERS[kind](), text);
  },
  async problems({ kind, text }: Request & { kind: LanguageName }): Promise<Problem[]> {
    const parser = await PARSERS[kind]();
    const { value, diagnostics } = attempt(() => parser.recover(text));
    return problemsOf(value?.diagnostics ?? diagnostics);
  },
  async complete({ kind, text, offset }: Request & { offset: number }): Promise<Completions> {
    return kind === "grammar" ? completeGrammar(text, offset) : complete(await PARSERS[kind](), text, offset);
  },
};
export type SyntaxApi = typeof api;
serve(api);
