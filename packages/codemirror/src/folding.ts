import { codeFolding, foldKeymap, foldService } from "@codemirror/language";
import { type EditorState, type Extension, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, keymap } from "@codemirror/view";
import { folds } from "@patois/parser/editor";
import { refreshing } from "./refresh.js";
import type { AnyParser, LanguageService, Range } from "./service.js";

/** The marks are never drawn. A set of them is just ranges that follow edits and are quick to search. */
const NODE = Decoration.mark({});

const setNodes = StateEffect.define<DecorationSet>();
const answered = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (nodes, { effects, changes }) => effects.find((effect) => effect.is(setNodes))?.value ?? nodes.map(changes),
});

/** Parses a text when a fold in it is first asked for. */
export function parserFolding(parser: AnyParser): Extension {
  const known = new WeakMap<Text, DecorationSet>();
  return folding(({ doc }) => {
    if (!known.has(doc)) known.set(doc, setOf(foldsOrNone(parser, doc.toString())));
    return known.get(doc)!;
  });
}

export function serviceFolding(ask: NonNullable<LanguageService["folds"]>): Extension {
  return [
    answered,
    folding((state) => state.field(answered)),
    refreshing(
      ({ docChanged }) => docChanged,
      async ({ state }) => {
        const nodes = await ask(state.doc.toString());
        return nodes && setNodes.of(setOf(nodes));
      },
    ),
  ];
}

function foldsOrNone(parser: AnyParser, text: string): readonly Range[] {
  try {
    return folds(parser, text);
  } catch (error) {
    // A text that the parser refuses is reported as a diagnostic. Throwing here would disable the fold gutter.
    if (error instanceof Error && "diagnostics" in error) return [];
    throw error;
  }
}

function setOf(nodes: readonly Range[]): DecorationSet {
  const ranges = nodes.filter(({ start, end }) => start < end).map(({ start, end }) => NODE.range(start, end));
  return Decoration.set(ranges, true);
}

/** A fold hides a node from the end of its first line, but for its closing bracket and any blank lines after it. */
function folding(nodesOf: (state: EditorState) => DecorationSet): Extension {
  const service = foldService.of((state, lineStart, lineEnd) => {
    let to = lineEnd;
    nodesOf(state).between(lineStart, lineEnd, (start, end) => {
      if (start >= lineStart) to = Math.max(to, end);
    });
    while (to > lineEnd && /\s/.test(state.sliceDoc(to - 1, to))) to--;
    if (/^\s*[)\]}]$/.test(state.sliceDoc(state.doc.lineAt(to).from, to))) to--;
    return to > lineEnd ? { from: lineEnd, to } : null;
  });
  return [service, codeFolding(), keymap.of(foldKeymap)];
}
