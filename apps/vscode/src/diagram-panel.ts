// The railroad diagram beside the editor. It follows the active grammar, and is redrawn as the user types.

import { posix } from "node:path";
import { Disposable, type TextDocument, type Uri, ViewColumn, type WebviewPanel, window, workspace } from "vscode";
import { webviewPage } from "./page.js";

/** How long typing must pause before the diagram is redrawn. */
const PAUSE_MS = 200;

/** The one webview that shows diagrams. */
export class DiagramPanel {
  readonly #listeners: Disposable;
  #panel: WebviewPanel | undefined;
  #grammar: TextDocument | undefined;
  #lastGood = "";
  #timer: NodeJS.Timeout | undefined;
  /** Counts requests, so that a slow answer never replaces a newer one. */
  #requests = 0;

  constructor(private readonly draw: (uri: Uri) => Promise<string | undefined>) {
    this.#listeners = Disposable.from(
      // Any grammar counts, since the one that is shown may import it.
      workspace.onDidChangeTextDocument(({ document }) => {
        if (this.#panel === undefined || !isGrammar(document)) return;
        clearTimeout(this.#timer);
        this.#timer = setTimeout(() => this.#redraw(), PAUSE_MS);
      }),
      window.onDidChangeActiveTextEditor((editor) => {
        if (editor !== undefined && isGrammar(editor.document)) void this.#follow(editor.document);
      }),
    );
  }

  /** Opens the panel on the active grammar. */
  async show(): Promise<void> {
    const document = window.activeTextEditor?.document;
    if (document === undefined || !isGrammar(document)) {
      void window.showInformationMessage("Open a .patois, .lark or .g4 grammar to see its railroad diagram.");
      return;
    }
    this.#panel?.reveal(undefined, true);
    this.#panel ??= this.#open();
    await this.#follow(document);
  }

  dispose(): void {
    clearTimeout(this.#timer);
    this.#listeners.dispose();
    this.#panel?.dispose();
  }

  #open(): WebviewPanel {
    const panel = window.createWebviewPanel(
      "patois.diagram",
      "Diagram",
      { viewColumn: ViewColumn.Beside, preserveFocus: true },
      { enableScripts: false, enableFindWidget: true, localResourceRoots: [] },
    );
    panel.onDidDispose(() => {
      this.#panel = undefined;
    });
    return panel;
  }

  #follow(grammar: TextDocument): Promise<void> {
    if (grammar !== this.#grammar) this.#lastGood = "";
    this.#grammar = grammar;
    return this.#redraw();
  }

  async #redraw(): Promise<void> {
    if (this.#panel === undefined || this.#grammar === undefined || this.#grammar.isClosed) return;
    const { uri } = this.#grammar;
    const request = ++this.#requests;
    const diagrams = await this.draw(uri);
    if (request !== this.#requests || this.#panel === undefined) return;
    this.#lastGood = diagrams ?? this.#lastGood;
    this.#panel.title = `Diagram of ${posix.basename(uri.path)}`;
    this.#panel.webview.html = webviewPage(this.#lastGood, diagrams === undefined);
  }
}

/** Other schemes, such as the old side of a diff, are not sent to the server. */
function isGrammar({ uri, languageId }: TextDocument): boolean {
  if (uri.scheme === "untitled") return languageId === "patois";
  return uri.scheme === "file" && (languageId === "patois" || /\.(lark|g4)$/i.test(uri.path));
}
