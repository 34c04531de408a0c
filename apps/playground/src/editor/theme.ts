import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const KINDS = ["keyword", "name", "number", "string", "comment", "operator", "punctuation"] as const;
const syntax = HighlightStyle.define(KINDS.map((kind) => ({ tag: tags[kind], class: `syntax-${kind}` })));

const chrome = EditorView.theme({
  "&": { height: "100%", fontSize: "13px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.6" },
  ".cm-content": { padding: "8px 0", caretColor: "var(--text)" },
  ".cm-gutters": { background: "var(--panel)", color: "var(--faint)", border: "none", padding: "0 2px 0 6px" },
  ".cm-foldPlaceholder": { background: "var(--wash)", color: "var(--faint)", border: "none", padding: "0 4px" },
  ".cm-tooltip": {
    background: "var(--panel)",
    color: "var(--text)",
    border: "1px solid var(--line)",
    borderRadius: "6px",
    boxShadow: "0 6px 20px #0003",
    overflow: "hidden",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--mono)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "3px 10px" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "var(--accent)", color: "var(--on-accent)" },
});

/** The colours are the page's variables, so one theme serves light and dark. */
export const theme: Extension = [chrome, syntaxHighlighting(syntax)];
