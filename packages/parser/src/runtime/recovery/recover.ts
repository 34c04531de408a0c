// `recover`: a tree for any text.

import { CarefulReader } from "../engine/careful.js";
import { FAILED } from "../engine/loop.js";
import type { Machine } from "../engine/machine.js";
import { startRule } from "../parse.js";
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
  // The first sprint builds a tree, so a valid text is read only once.
  const valid = options?.trace ? FAILED : walker.sprint(true);
  if (valid !== FAILED) return { tree: rootOf(valid), diagnostics: [], skipped: [] };

  const report = new Report(walker.reader);
  plan(walker, report);
  const diagnostics = report.diagnostics();
  const repaired = replay(walker, options?.trace);
  if (repaired !== FAILED) return { tree: rootOf(repaired), diagnostics, skipped: report.skipped };
  const skipped = text === "" ? [] : [{ start: 0, end: text.length }];
  return { tree: rootOf(bareRoot(machine.starts[walker.rule]!, text.length)), diagnostics, skipped };
}

/** A made-up root with no children, for a text that no token sequence finishes. */
function bareRoot(type: number, end: number): Repaired {
  const claim = claimBuffer(0);
  const buffer = claim.used + Cells.MaxStep > claim.buffer.length ? enlarge(claim.buffer, 1) : claim.buffer;
  const root = writeTree(buffer, claim.used, claim.used, type, 0, end);
  return { ...claim.finish(buffer, root), missing: new Set([root]) };
}
