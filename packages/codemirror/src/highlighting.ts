// Colours for the visible range. Each kind of token is a standard tag, so any CodeMirror theme applies.

import { defaultHighlightStyle, highlightingFor, syntaxHighlighting } from "@codemirror/language";
import { type EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, type ViewUpdate } from "@codemirror/view";
import { type Tag, tags } from "@lezer/highlight";
import type { Highlight, HighlightKind } from "@patois/parser/editor";
import { refreshing } from "./refresh.js";
import type { LanguageService } from "./service.js";

const TAGS: Readonly<Record<HighlightKind, Tag>> = {
  keyword: tags.keyword,
  name: tags.variableName,
  number: tags.number,
  string: tags.string,
  comment: tags.comment,
  operator: tags.operator,
  punctuation: tags.punctuation,
};

const setColours = StateEffect.define<DecorationSet>();

/** Colours move with the text until new ones arrive, so that nothing flickers. */
const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) => effects.find((effect) => effect.is(setColours))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export function highlighting(highlight: NonNullable<LanguageService["highlight"]>): Extension {
  // A new configuration may bring a new theme.
  const outdates = ({ docChanged, viewportChanged, transactions }: ViewUpdate): boolean =>
    docChanged || viewportChanged || transactions.some(({ reconfigured }) => reconfigured);
  return [
    colours,
    syntaxHighlighting(defaultHighlightStyle, { fallback: true }),
    refreshing(outdates, async ({ state, visibleRanges }) => {
      const range = { from: visibleRanges[0]?.from ?? 0, to: visibleRanges.at(-1)?.to ?? 0 };
      const parts = await highlight(state.doc.toString(), range);
      return parts && setColours.of(marksOf(parts, state));
    }),
  ];
}

function marksOf(parts: readonly Highlight[], state: EditorState): DecorationSet {
  const marks = new Map<string, Decoration>();
  for (const [kind, tag] of Object.entries(TAGS)) {
    const style = highlightingFor(state, [tag]);
    if (style) marks.set(kind, Decoration.mark({ class: style }));
  }
  const ranges = parts.flatMap(({ start, end, kind }) => (start < end && marks.get(kind)?.range(start, end)) || []);
  return Decoration.set(ranges, true);
}
