import { Editor } from "../editor/editor.js";
import type { Sheet } from "../sheets/sheet.js";
import type { GrammarReport, InputReport } from "../workers/analyse.js";
import { errorsFirst, type Problem } from "../workers/markup.js";
import { messageOf } from "../workers/remote.js";
import { NO_ROWS, type Rows } from "../workers/rows.js";
import { grammarWorker } from "../workers/start.js";
import { Diagram } from "./diagram.js";
import { byId, count, download, element, showStatus } from "./dom.js";
import { inputCompletion, inputMarkup, sourceLanguage } from "./languages.js";
import { showNotice } from "./notice.js";
import { Outline, type OutlineEvents } from "./outline.js";
import { markedReport } from "./report.js";
import { debounced, type View } from "./view.js";

const PAUSE_MS = 120;
const SLOW_MS = 400;
const GIVE_UP_SECONDS = 20;
const FORMATS = ["ts", "js"] as const;
const NO_INPUT: InputReport = { problems: [], tree: NO_ROWS, tokens: NO_ROWS };

/** A grammar and an input, with all that follows from them. */
export class GrammarView implements View {
  readonly #grammar: Editor;
  readonly #input: Editor;
  readonly #tree: Outline;
  readonly #tokens: Outline;
  readonly #diagram = new Diagram(byId("diagram"));
  /** One for all analyses, since a new one would close an open list. */
  readonly #completion = inputCompletion(() => this.#grammar.text);
  /** Counts edits, so that an answer about older text is dropped. */
  #revision = 0;
  #openAnalyses = 0;
  /** Whether this sheet's grammar has worked, so that there is something to keep while it is broken. */
  #hasWorked = false;

  constructor(onEdit: () => void) {
    const analyseSoon = debounced(PAUSE_MS, () => this.#analyse());
    const edited = (): void => {
      this.#revision++;
      analyseSoon();
      onEdit();
    };
    this.#grammar = new Editor(byId("grammar"), { label: "Grammar", onEdit: edited });
    this.#input = new Editor(byId("input"), { label: "Input", onEdit: edited });
    for (const format of FORMATS) byId(`download-${format}`).addEventListener("click", () => this.#download(format));
    const events: OutlineEvents = {
      point: (range) => this.#input.point(range),
      choose: (range) => this.#input.select(range),
    };
    this.#tree = new Outline(byId("tree"), events);
    this.#tokens = new Outline(byId("tokens"), events);
  }

  get sheet(): Sheet {
    return { kind: "grammar", source: this.#grammar.text, input: this.#input.text };
  }

  load({ source, input }: Sheet): void {
    this.#grammar.load(source);
    this.#grammar.setLanguage(sourceLanguage("grammar"));
    this.#input.load(input);
    this.#input.setLanguage(this.#completion);
    this.#hasWorked = false;
    showStatus(byId("verdict"), "plain", "");
    this.#analyse();
  }

  replace({ source, input }: Sheet): void {
    this.#grammar.replace(source);
    this.#input.replace(input);
  }

  async #analyse(): Promise<void> {
    const revision = ++this.#revision;
    const isCurrent = (): boolean => revision === this.#revision;
    // The last analysis may never end, and nobody wants its answer now.
    if (this.#openAnalyses++ > 0) grammarWorker.stop("The text changed.");
    const tooSlow = `Stopped after ${GIVE_UP_SECONDS} seconds. Look for a regex that backtracks, or try a shorter input.`;
    const timers = [
      setTimeout(() => showStatus(byId("verdict"), "plain", "Working…"), SLOW_MS),
      setTimeout(() => grammarWorker.stop(tooSlow), GIVE_UP_SECONDS * 1000),
    ];
    let grammar: GrammarReport = { isBroken: true, problems: [], diagram: "" };
    try {
      const input = await grammarWorker.call(
        "analyse",
        { grammar: this.#grammar.text, input: this.#input.text },
        (report) => {
          grammar = report;
          if (isCurrent()) this.#showGrammar(report);
        },
      );
      if (!isCurrent()) return;
      this.#showInput(input, grammar);
      this.#input.setLanguage([this.#completion, inputMarkup(this.#grammar.text, isCurrent)]);
    } catch (error) {
      if (isCurrent()) this.#showFailure(messageOf(error), grammar);
    } finally {
      this.#openAnalyses--;
      timers.forEach(clearTimeout);
    }
  }

  async #download(extension: (typeof FORMATS)[number]): Promise<void> {
    try {
      download(`parser.${extension}`, await grammarWorker.call("generate", { grammar: this.#grammar.text, extension }));
    } catch (error) {
      showNotice(`The parser was not generated. ${messageOf(error)}`);
    }
  }

  #showGrammar({ isBroken, problems, diagram }: GrammarReport): void {
    this.#grammar.showProblems(problems);
    this.#hasWorked ||= !isBroken;
    const isStale = isBroken && this.#hasWorked;
    byId("grammars").classList.toggle("stale", isStale);
    for (const format of FORMATS) byId<HTMLButtonElement>(`download-${format}`).disabled = isBroken;
    if (!isStale) this.#diagram.show(diagram);
  }

  #showInput({ problems, tree, tokens }: InputReport, grammar: GrammarReport): void {
    this.#input.showProblems(problems);
    if (!(grammar.isBroken && this.#hasWorked)) {
      showRows(this.#tree, byId("tree-count"), tree, "node");
      showRows(this.#tokens, byId("token-count"), tokens, "token");
    }
    const all = [
      ...grammar.problems.map((problem) => ({ ...problem, editor: this.#grammar })),
      ...problems.map((problem) => ({ ...problem, editor: this.#input })),
    ].sort(errorsFirst);
    byId("problems").replaceChildren(...all.map((problem) => problemItem(problem, problem.editor)));
    showVerdict(all);
  }

  #showFailure(message: string, grammar: GrammarReport): void {
    this.#showGrammar(grammar);
    this.#showInput(NO_INPUT, grammar);
    byId("problems").prepend(element("li", "failure", message));
    showStatus(byId("verdict"), "bad", "Stopped");
  }
}

function showRows(outline: Outline, caption: HTMLElement, { rows, isCut }: Rows, noun: string): void {
  outline.show(rows);
  caption.textContent = `${isCut ? "first " : ""}${count(rows.length, noun)}`;
}

function problemItem(problem: Problem, editor: Editor): HTMLElement {
  const button = element("button", problem.severity, ...markedReport(problem.report));
  button.addEventListener("click", () => editor.select(problem.span));
  return element("li", "", button);
}

function showVerdict(problems: readonly Problem[]): void {
  const errors = problems.filter(({ severity }) => severity === "error").length;
  if (errors > 0) showStatus(byId("verdict"), "bad", count(errors, "error"));
  else if (problems.length > 0) showStatus(byId("verdict"), "warning", count(problems.length, "warning"));
  else showStatus(byId("verdict"), "good", "No problems");
}
