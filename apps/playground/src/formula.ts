// An example of an application's formula field. It completes the host's variables and shows type errors.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { EditorView, keymap } from "@codemirror/view";
import { patoisLanguage } from "@patois/codemirror";
import { createSandbox } from "@patois/evaluator";
import { calc } from "@patois/evaluator/calc";
import { PatoisError } from "@patois/lexer";
import { parser } from "@patois/parser/calc";
import { theme } from "./editor/theme.js";
import { byId, element, showStatus } from "./views/dom.js";

const types = { price: "number", quantity: "number", customer: "text", vip: "boolean", tags: "text[]" };
const values: Record<string, unknown> = { price: 20, quantity: 3, customer: "Corner Shop", vip: true, tags: ["gift"] };

// The `vm` back end needs no `eval`, which this page's policy forbids.
const sandbox = createSandbox(calc, { backend: "vm", limits: { steps: 1_000_000 } });

const field = new EditorView({
  parent: byId("formula"),
  doc: "price * quantity * (vip ? 0.9 : 1)",
  extensions: [
    patoisLanguage(parser, { names: Object.keys(types), check: (text) => sandbox.compile(text, { types }).warnings }),
    theme,
    history(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": "Formula" }),
    EditorView.updateListener.of(({ docChanged }) => docChanged && showResult()),
  ],
});

function showResult(): void {
  try {
    const value = sandbox.compile(field.state.doc.toString(), { types })(values);
    showStatus(byId("result"), "good", `= ${JSON.stringify(value ?? null)}`);
  } catch (error) {
    if (!(error instanceof PatoisError)) throw error;
    showStatus(
      byId("result"),
      "bad",
      error.diagnostics.flatMap(({ message, hints }) => [message, ...hints]).join("\n"),
    );
  }
}

for (const [name, type] of Object.entries(types)) {
  const cells = [name, type, JSON.stringify(values[name])].map((text) => element("td", "", text));
  byId("variables").append(element("tr", "", ...cells));
}
showResult();
