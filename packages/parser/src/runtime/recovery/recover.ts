// `recover`: a tree for any text.

import { type Diagnostic, Source } from "@patois/lexer";
import { CarefulReader } from "../engine/careful.js";
import { FAILED, run } from "../engine/loop.js";
import type { Machine } from "../engine/machine.js";
import { ParseError } from "../errors.js";
import { attempt, startRule } from "../parse.js";
import { Cells, claimBuffer, enlarge, type FlatTree, writeTree } from "../tree/buffer.js";
import { documentOf, makeNode } from "../tree/nodes.js";
import type { ParseOptions, Parser, SyntaxNode } from "../types.js";
import { plan } from "./plan.js";
import { type Repaired, replay } from "./replay.js";
import { Report } from "./report.js";
import { keepRecoverySpecimens } from "./specimens.js";
import { Walker } from "./walker.js";

type Recovered = ReturnType<Parser<SyntaxNode>["recover"]>;

/** Parses `text` past its syntax errors. */
export function recover(machine: Machine, text: string, options: ParseOptions | undefined): Recovered {
  const rootOf = ({ buffer, root, missing }: FlatTree & Partial<Repaired>): SyntaxNode => {
    const document = documentOf(machine, text, buffer, options);
    document.missing = missing;
    return makeNode(document, root);
  };
  keepRecoverySpecimens(machine);
  const walker = new Walker(new CarefulReader(machine, text, options?.file), startRule(machine, options));
  const report = new Report(walker.reader);
  let refusal: Diagnostic[] = [];
  try {
    const valid = options?.trace ? FAILED : build(walker, options);
    if (valid !== FAILED) return { tree: rootOf(valid), diagnostics: [], skipped: [] };
    plan(walker, report);
    const repaired = replay(walker, options?.trace);
    const refused = !options?.trace && machine.antlr?.guards?.refusal(text, options?.file);
    const found = report.diagnostics();
    // Repairs take every predicate as true, so a text that only a predicate refuses has needed none.
    if (refused && found.length === 0) found.push(refused);
    if (repaired !== FAILED) return { tree: rootOf(repaired), diagnostics: found, skipped: report.skipped };
  } catch (error) {
    if (!machine.general || !(error instanceof ParseError)) throw error;
    // The text is too ambiguous. A replay reads no text, so its refusal has no place in this one.
    const [fault] = error.diagnostics;
    const whole = new Source(text, options?.file).span(0, text.length);
    refusal = [fault!.span.source.text === text ? fault! : { ...fault!, span: whole }];
  }
  const diagnostics = [...report.diagnostics(), ...refusal];
  const skipped = text === "" ? [] : [{ start: 0, end: text.length }];
  return { tree: rootOf(bareRoot(machine.starts[walker.rule]!, text.length)), diagnostics, skipped };
}

/** The tree of a valid text. The first sprint builds it, so that such a text is read only once. */
function build(walker: Walker, options: ParseOptions | undefined): FlatTree | typeof FAILED {
  const { machine, text } = walker.reader;
  if (!machine.general?.isDynamic) return walker.sprint(true);
  return attempt(machine, text, options, (reader, rule) => run(reader, rule, undefined));
}

/** A made-up root with no children, for a text that no token sequence finishes. */
function bareRoot(type: number, end: number): Repaired {
  const claim = claimBuffer(0);
  const buffer = claim.used + Cells.MaxStep > claim.buffer.length ? enlarge(claim.buffer, 1) : claim.buffer;
  const root = writeTree(buffer, claim.used, claim.used, type, 0, end);
  return { ...claim.finish(buffer, root), missing: new Set([root]) };
}
