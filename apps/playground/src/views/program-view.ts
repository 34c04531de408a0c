import { Editor } from "../editor/editor.js";
import { LANGUAGES, type LanguageName, type Sheet } from "../sheets/sheet.js";
import { messageOf } from "../workers/remote.js";
import { programWorker } from "../workers/start.js";
import { byId, element, showStatus } from "./dom.js";
import { sourceLanguage } from "./languages.js";
import type { View } from "./view.js";

/** A program and its output. Only Run starts it. */
export class ProgramView implements View {
  readonly #editor: Editor;
  readonly #output = byId("output");
  readonly #stop = byId<HTMLButtonElement>("stop");
  #language: LanguageName = "banana";
  /** Stands for the run whose output is on show. */
  #run: symbol | undefined;
  /** Output that waits for the next frame, since a program can print far faster than a page can draw. */
  #unshown = "";

  constructor(onEdit: () => void) {
    const run = (): Promise<void> => this.#start();
    this.#editor = new Editor(byId("program"), { label: "Program", onEdit, onSubmit: run });
    byId("run").addEventListener("click", run);
    this.#stop.addEventListener("click", () => programWorker.stop("Stopped"));
  }

  get sheet(): Sheet {
    return { kind: this.#language, source: this.#editor.text, input: "" };
  }

  load({ kind, source }: Sheet): void {
    this.#clear();
    this.#language = kind as LanguageName;
    this.#editor.load(source);
    this.#editor.setLanguage(sourceLanguage(kind));
    byId("language").textContent = LANGUAGES[this.#language];
  }

  replace({ source }: Sheet): void {
    this.#editor.replace(source);
  }

  #clear(): void {
    if (this.#run !== undefined) programWorker.stop("Stopped");
    this.#finish();
    this.#output.replaceChildren();
    showStatus(byId("outcome"), "plain", "");
  }

  async #start(): Promise<void> {
    this.#clear();
    const run = Symbol();
    this.#run = run;
    this.#stop.disabled = false;
    showStatus(byId("outcome"), "plain", "Running…");
    const request = { language: this.#language, source: this.#editor.text };
    const outcome = await programWorker.call("execute", request, (text) => this.#write(text)).catch(messageOf);
    if (run !== this.#run) return;
    this.#finish();
    if (typeof outcome === "string") return showStatus(byId("outcome"), "warning", outcome);
    if (outcome.error === undefined) {
      return showStatus(byId("outcome"), "good", `Finished in ${Math.ceil(outcome.milliseconds)} ms`);
    }
    this.#append(element("span", "failure", outcome.error));
    showStatus(byId("outcome"), "bad", "Failed");
  }

  #finish(): void {
    this.#flush();
    this.#run = undefined;
    // A disabled button would drop the focus.
    if (document.activeElement === this.#stop) byId("run").focus();
    this.#stop.disabled = true;
  }

  #write(text: string): void {
    if (this.#unshown === "") requestAnimationFrame(() => this.#flush());
    this.#unshown += text;
  }

  #flush(): void {
    if (this.#unshown !== "") this.#append(this.#unshown);
    this.#unshown = "";
  }

  #append(content: Node | string): void {
    this.#output.append(content);
    this.#output.scrollTop = this.#output.scrollHeight;
  }
}
