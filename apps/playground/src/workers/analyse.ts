// Everything that the page shows about a user's grammar and its input.

import { createParser, type GrammarParser, generateParser } from "@patois/parser";
import { createAntlrParser, drawAntlrDiagram, generateAntlrParser } from "@patois/parser/antlr";
import { drawDiagram } from "@patois/parser/diagram";
import { complete, type Highlight, highlight } from "@patois/parser/editor";
import { isAntlr, splitAntlr } from "./antlr.js";
import { attempt, type Completions, foldsOf, type Problem, problemsOf, type Range, type Visible } from "./markup.js";
import { NO_ROWS, type Rows, tokenRows, treeRows } from "./rows.js";

const MAX_DIAGRAM = 1_000_000;

export interface GrammarReport {
  /** Whether it gives no parser. */
  readonly isBroken: boolean;
  readonly problems: readonly Problem[];
  /** HTML in which the grammar's text is escaped, or nothing if there is no picture. */
  readonly diagram: string;
}

export interface InputReport {
  readonly problems: readonly Problem[];
  readonly tree: Rows;
  readonly tokens: Rows;
}

const NO_INPUT_REPORT: InputReport = { problems: [], tree: NO_ROWS, tokens: NO_ROWS };

interface Built extends GrammarReport {
  readonly grammar: string;
  readonly parser: GrammarParser | undefined;
}

let last: Built | undefined;

function build(grammar: string): Built {
  if (last?.grammar === grammar) return last;
  const antlr = isAntlr(grammar) ? splitAntlr(grammar) : undefined;
  const [create, draw] = antlr ? [createAntlrParser, drawAntlrDiagram] : [createParser, drawDiagram];
  const { main = grammar, resolve } = antlr ?? {};
  const { value: parser, diagnostics } = attempt(() => create(main, { file: "grammar", resolve }));
  const { value: diagram = "" } = attempt(() => draw(main, { resolve, embed: true, width: 560 }));
  last = {
    grammar,
    parser,
    isBroken: parser === undefined,
    problems: problemsOf(parser?.warnings ?? diagnostics),
    diagram: diagram.length > MAX_DIAGRAM ? "<p>This grammar is too large to draw here.</p>" : diagram,
  };
  return last;
}

/** The grammar is reported first, so that its diagram shows even if the input takes for ever. */
export function analyse(
  { grammar, input }: { grammar: string; input: string },
  report: (progress: GrammarReport) => void,
): InputReport {
  const { parser, isBroken, problems, diagram } = build(grammar);
  report({ isBroken, problems, diagram });
  if (parser === undefined) return NO_INPUT_REPORT;
  const { value: parsed, diagnostics } = attempt(() => parser.recover(input, { file: "input" }));
  if (parsed === undefined) return { ...NO_INPUT_REPORT, problems: problemsOf(diagnostics) };
  return {
    problems: problemsOf(parsed.diagnostics),
    tree: treeRows(parsed.tree),
    tokens: tokenRows(parser.tokenize(input, { recover: true })),
  };
}

export function completeInput(request: { grammar: string; text: string; offset: number }): Completions | undefined {
  const { parser } = build(request.grammar);
  return parser && complete(parser, request.text, request.offset);
}

export function highlightInput(request: { grammar: string; text: string; range: Visible }): Highlight[] | undefined {
  const { parser } = build(request.grammar);
  return parser && highlight(parser, request.text, request.range);
}

export function foldInput(request: { grammar: string; text: string }): readonly Range[] | undefined {
  const { parser } = build(request.grammar);
  return parser && foldsOf(parser, request.text);
}

/** The module that `patois generate` would write. */
export function generate({ grammar, extension }: { grammar: string; extension: "ts" | "js" }): string {
  const antlr = isAntlr(grammar) ? splitAntlr(grammar) : undefined;
  const { main = grammar, resolve } = antlr ?? {};
  const { code, javascript } = (antlr ? generateAntlrParser : generateParser)(main, { file: "grammar", resolve });
  return extension === "ts" ? code : javascript;
}
