import { autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { foldGutter } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import type { Problem, Range } from "../workers/markup.js";
import { theme } from "./theme.js";

export interface EditorOptions {
  readonly label: string;
  onEdit(): void;
  /** What Ctrl+Enter does. */
  onSubmit?(): void;
}

const POINTED = Decoration.mark({ class: "syntax-pointed" });
const setPointed = StateEffect.define<DecorationSet>();
const pointed = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) => effects.find((effect) => effect.is(setPointed))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});
const language = new Compartment();

/** A text editor whose language is served by a worker. */
export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;

  constructor(parent: HTMLElement, options: EditorOptions) {
    const submit = (): boolean => {
      options.onSubmit?.();
      return options.onSubmit !== undefined;
    };
    this.#extensions = [
      theme,
      lineNumbers(),
      history(),
      highlightSpecialChars(),
      EditorView.lineWrapping,
      // Folds come from a worker, some time after the edit.
      foldGutter({ foldingChanged: ({ transactions }) => transactions.some(({ effects }) => effects.length > 0) }),
      pointed,
      language.of([]),
      autocompletion({ icons: false }),
      // Tab is left unbound, so that it always moves the focus on.
      keymap.of([{ key: "Mod-Enter", run: submit }, ...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ "aria-label": options.label }),
      EditorView.updateListener.of((update) => update.docChanged && options.onEdit()),
    ];
    this.#view = new EditorView({ parent, extensions: this.#extensions });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Starts afresh, with no language and nothing to undo. This is not an edit. */
  load(text: string): void {
    this.#view.setState(EditorState.create({ doc: text, extensions: this.#extensions }));
  }

  /** An edit, which the user can undo. */
  replace(text: string): void {
    const changes = { from: 0, to: this.#view.state.doc.length, insert: text };
    this.#view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }

  setLanguage(extension: Extension): void {
    this.#view.dispatch({ effects: language.reconfigure(extension) });
  }

  /** Underlines problems that were found outside the language. */
  showProblems(problems: readonly Problem[]): void {
    const diagnostics = problems.map(({ span, severity, message, hints }) => {
      const { start, end } = this.#within(span);
      return { from: start, to: end, severity, message: [message, ...hints].join("\n") };
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  /** Marks a range and scrolls to it, or clears the mark. */
  point(range: Range | undefined): void {
    const { start, end } = this.#within(range ?? { start: 0, end: 0 });
    this.#view.dispatch({ effects: setPointed.of(Decoration.set(start < end ? POINTED.range(start, end) : [])) });
    if (range !== undefined) this.#reveal(start);
  }

  select(range: Range): void {
    const { start, end } = this.#within(range);
    this.#view.dispatch({ selection: { anchor: end, head: start }, scrollIntoView: true });
    this.#view.focus();
  }

  /** CodeMirror's own scrolling would move the page too, and so the row from under the pointer. */
  #reveal(offset: number): void {
    const box = this.#view.scrollDOM;
    const line = this.#view.lineBlockAt(offset);
    // A wrapped line may be taller than the editor.
    const top = line.top + ((line.height - this.#view.defaultLineHeight) * (offset - line.from)) / (line.length || 1);
    if (top < box.scrollTop || top > box.scrollTop + box.clientHeight * 0.8) box.scrollTop = top - box.clientHeight / 3;
  }

  /** A range may date from before the last edit. */
  #within({ start, end }: Range): Range {
    const { length } = this.#view.state.doc;
    return { start: Math.min(start, length), end: Math.min(end, length) };
  }
}
