// `print`: from a tree back to text, using only a parser's tables.
//
//   data ─ data.ts ─▶ nodes ─ derive.ts ─▶ derivation ─ words.ts ─▶ tokens ─ spell.ts ─▶ text
//
// The text of a whole tree is then parsed and compared with the data, so a wrong text is never returned.

import { PatoisError, printable } from "@patois/lexer";
import { ParseError } from "../../../runtime/errors.js";
import type { Stored } from "../../../runtime/tree/nodes.js";
import type { Parser, SyntaxNode } from "../../../runtime/types.js";
import { type Datum, misfit, readData, type TreeData } from "./data.js";
import { Deriver } from "./derive.js";
import { noteOpeners } from "./openers.js";
import { type Site, Sites } from "./sites.js";
import { type Fault, Speller } from "./spell.js";
import { unfit } from "./unfit.js";
import { wordsOf } from "./words.js";

export type { TreeData } from "./data.js";

const NARROW_BEAM = 2;
/** The beam of a second search is this, divided by the number of nodes. */
const WIDE_BUDGET = 200_000;
/** How often to derive a tree again with other dropped tokens, such as another kind of quote. */
const MAX_ATTEMPTS = 16;
const MAX_QUOTED = 40;

type AnyParser = Pick<Parser<SyntaxNode>, "parse" | "recover">;

interface Printer {
  readonly sites: Sites;
  readonly speller: Speller;
  /** For a general parser, whose first text may be read as another tree. */
  wary?: Printer;
}

const printers = new WeakMap<AnyParser, Printer>();

/**
 * Text that `parser` reads as the tree `data`, with the punctuation, brackets and spaces that this needs. `data` may
 * also be a part of a tree, such as one expression.
 * @throws PatoisError with the path to the node that does not fit the grammar, or whose value is not one such token.
 */
export function print(parser: AnyParser, data: TreeData): string {
  const printer = printerFor(parser);
  const { machine } = printer.sites;
  try {
    return printWith(printer, parser, data);
  } catch (fault) {
    if (!machine.general || !(fault instanceof PatoisError)) throw fault;
    printer.wary ??= { sites: new Sites(machine, true), speller: printer.speller };
    try {
      return printWith(printer.wary, parser, data);
    } catch (second) {
      throw second instanceof PatoisError ? fault : second;
    }
  }
}

function printWith(printer: Printer, parser: AnyParser, data: TreeData): string {
  const nodes = readData(data, printer.sites.tries);
  noteOpeners(nodes, printer.sites.machine);
  const { text, start } = write(printer, nodes);
  if (start !== undefined) verify(parser, text, start, nodes);
  return text;
}

function printerFor(parser: AnyParser): Printer {
  let printer = printers.get(parser);
  if (printer === undefined) {
    if (typeof parser?.recover !== "function") throw new TypeError("print needs a parser that was made from a grammar");
    // Only a tree leads to a parser's tables, and `recover` always gives one.
    const { machine } = (parser.recover("").tree as Stored).document;
    printer = { sites: new Sites(machine, false), speller: new Speller(machine) };
    printers.set(parser, printer);
  }
  return printer;
}

/** The text, and the start rule that reads it, unless it is only a part of a tree. */
function write({ sites, speller }: Printer, nodes: readonly Datum[]): { text: string; start: string | undefined } {
  const { starts, names, terminals } = sites.machine;
  const openers = terminals.map(({ opens }) => opens);
  const top = nodes[0]!;
  const roots = new Map<Site, string | undefined>();
  for (const [rule, type] of starts.entries()) if (!openers.includes(rule)) roots.set(sites.whole(rule), names[type]);
  for (const site of sites.fragments(nodes[1]!.kind)) roots.set(site, undefined);

  let deriver = new Deriver(sites, { beam: NARROW_BEAM, strict: true });
  let isWide = false;
  let firstFault: Fault | undefined;
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const shape = deriver.shapeOf(nodes);
    const root = [...roots.keys()].find((site) => deriver.derive(shape, site));
    if (deriver.pruned && !isWide && root === undefined) {
      deriver = new Deriver(sites, { beam: 2 * NARROW_BEAM + WIDE_BUDGET / nodes.length, strict: false });
      isWide = true;
      continue;
    }
    if (root === undefined) throw firstFault ? unreadable(firstFault, sites) : unfit(top, shape, sites.tries);
    const text = speller.spell(wordsOf(deriver.derive(shape, root)!, top), root.state);
    if (typeof text === "string") return { text, start: roots.get(root) };
    firstFault ??= text[0];
    for (const fault of text) {
      const culprit = fault.word.role === "dropped" ? fault.word : fault.opener;
      if (culprit === undefined) throw unreadable(fault, sites);
      const { node, terminal } = culprit;
      if (!node.banned?.includes(terminal)) node.banned = [...(node.banned ?? []), terminal];
    }
  }
  throw unreadable(firstFault!, sites);
}

function unreadable({ word, merges }: Fault, { machine }: Sites): PatoisError {
  const { node, terminal, role } = word;
  const place = node.parent ? node : node.children[0]!;
  if (role === "dropped") return misfit(place, `found no way to write the ${machine.names[terminal]} that it needs`);
  if (!merges) return notOneToken(node);
  return misfit(node, `${quoted(node)} would run into the next token, and nothing may stand between them`);
}

function notOneToken(node: Datum): PatoisError {
  return misfit(node, `${quoted(node)} would not be read as one ${node.name} here`);
}

function quoted({ value = "" }: Datum): string {
  return printable(JSON.stringify(value.slice(0, MAX_QUOTED))) + (value.length > MAX_QUOTED ? "..." : "");
}

/** Checks what the tables do not show: the text of fake terminals, indentation, and a language's own rules. */
function verify(parser: AnyParser, text: string, start: string, nodes: readonly Datum[]): void {
  let tree: SyntaxNode;
  try {
    tree = parser.parse(text, { start });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const refusal = `the parser refuses its text: ${error.diagnostics[0]!.message}`;
    tree = parser.recover(text, { start }).tree;
    compare(tree, nodes, error.diagnostics[0]!.span.start, refusal);
    throw misfit(nodes[1]!, refusal);
  }
  compare(tree, nodes, Number.POSITIVE_INFINITY, "");
}

/** Throws at the first node that differs from `tree`, or with `refusal` at the first token that reaches `limit`. */
function compare(tree: SyntaxNode, nodes: readonly Datum[], limit: number, refusal: string): void {
  const pending = [tree];
  for (let i = 1; i < nodes.length; i++) {
    const node = nodes[i]!;
    const read = pending.pop()!;
    if (read.kind === "token" && read.end > limit) throw misfit(node, refusal);
    const same = read.kind === "token" ? read.value === node.value : read.children.length === node.children.length;
    if (read.name !== node.name || !same) {
      if (node.value !== undefined) throw notOneToken(node);
      throw misfit(node, refusal || "its text would be read as another tree");
    }
    if (read.kind === "tree") for (let child = read.children.length; child-- > 0; ) pending.push(read.children[child]!);
  }
}
