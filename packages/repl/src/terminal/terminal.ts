import { stripVTControlCharacters } from "node:util";
import { printable } from "@patois/lexer";
import type { ReplOptions } from "../session/options.js";
import type { Printer } from "../session/printer.js";
import { Interrupt, type Session } from "../session/session.js";
import { assistantOf, plainAssistant } from "./assistant.js";
import { Editor, type Outcome } from "./editor.js";
import { History } from "./history.js";
import { type Input, Keyboard } from "./keyboard.js";
import { type Output, Screen } from "./screen.js";

/** How often a running program looks at the keyboard. */
const POLL_MS = 20;
/** How long the rest of an unmarked paste may take to arrive. */
const PASTE_GAP_MS = 5;

/** A session with a person at it. */
export class Terminal {
  private readonly keyboard: Keyboard;
  private readonly screen: Screen;
  private editor: Editor | undefined = undefined;
  private nextPoll = 0;
  private isInterrupted = false;

  constructor(
    input: Input,
    private readonly output: Output,
    private readonly printer: Printer,
    private readonly options: ReplOptions,
  ) {
    this.keyboard = new Keyboard(input);
    this.screen = new Screen(output);
    output.on("resize", this.onResize);
  }

  async serve(session: Session): Promise<void> {
    const { keyboard, printer } = this;
    const histories = new Map<string, History>();
    keyboard.setRaw(true);
    printer.print(`Patois REPL for ${printable(session.mode.name)}. :help lists the commands, and Ctrl-D leaves.`);
    while (!session.isOver) {
      const { name } = session.mode;
      const history = histories.get(name) ?? new History(this.options.historyFolder, name);
      histories.set(name, history);
      const editor = new Editor(assistantOf(session, printer.color), history.entries);
      const outcome = await this.edit(editor);
      if (outcome === "cancelled") continue;
      history.add(editor.text);

      this.isInterrupted = false;
      this.nextPoll = Date.now() + POLL_MS;
      // Where nobody would read Ctrl-C as a key, it must at least end the process.
      if (!keyboard.canPoll) keyboard.setRaw(false);
      await session.enter(editor.text);
      if (outcome === "ended") return;
      keyboard.setRaw(true);
    }
  }

  /** Stops the running program if Ctrl-C has been pressed, or the terminal has gone. */
  readonly poll = (): void => {
    const { keyboard } = this;
    if (Date.now() >= this.nextPoll) {
      this.nextPoll = Date.now() + POLL_MS;
      keyboard.poll();
      this.isInterrupted ||= keyboard.keys.takeInterrupt() || (keyboard.canPoll && keyboard.hasEnded);
    }
    if (this.isInterrupted) throw new Interrupt();
  };

  /** A line for the running program. What it last printed serves as the prompt. */
  readonly readLine = (): string | null | undefined => {
    const { keyboard, printer, screen } = this;
    if (!keyboard.canPoll) return this.options.readLine?.();
    const editor = new Editor(plainAssistant(stripVTControlCharacters(printer.openLine)), []);
    screen.assume(editor.view(screen.columns));
    printer.openLine = "";
    let outcome = this.feed(editor);
    for (; outcome === undefined; outcome = this.feed(editor)) {
      while (!keyboard.poll() && !keyboard.hasEnded) pause(POLL_MS);
    }
    this.isInterrupted = outcome === "cancelled";
    return outcome === "entered" ? editor.text : undefined;
  };

  close(): void {
    this.output.off("resize", this.onResize);
    this.keyboard.close();
  }

  private async edit(editor: Editor): Promise<Outcome> {
    this.editor = editor;
    this.markPastes(true);
    try {
      for (;;) {
        this.awaitRestOfPaste();
        const outcome = this.feed(editor);
        if (outcome !== undefined) return outcome;
        await this.keyboard.wait();
      }
    } finally {
      this.markPastes(false);
      this.editor = undefined;
    }
  }

  /** Gives the editor the keys that have arrived, and then draws once. */
  private feed(editor: Editor): Outcome | undefined {
    const { keyboard, screen } = this;
    let outcome: Outcome | undefined;
    while (outcome === undefined) {
      const key = keyboard.keys.next();
      if (key === undefined) break;
      if (key.name === "ctrl-l") screen.clear();
      else if (key.name === "ctrl-z") this.suspend(editor);
      else outcome = editor.press(key, keyboard.keys.pending);
    }
    if (keyboard.hasEnded) outcome ??= "ended";
    const view = editor.view(screen.columns);
    if (outcome === undefined) screen.draw(view);
    else screen.finish(outcome === "cancelled" ? { ...view, text: `${view.text}^C` } : view);
    return outcome;
  }

  /** A long paste arrives in pieces, and where an entry ends depends on the line after it. */
  private awaitRestOfPaste(): void {
    const { keyboard } = this;
    if (!keyboard.canPoll || !/[\r\n]./s.test(keyboard.keys.pending)) return;
    do {
      if (!keyboard.poll()) pause(PASTE_GAP_MS);
    } while (keyboard.poll());
  }

  private suspend(editor: Editor): void {
    if (!this.keyboard.canPoll) return;
    this.screen.finish(editor.view(this.screen.columns));
    this.markPastes(false);
    this.keyboard.setRaw(false);
    // The whole job stops here, until the shell continues it.
    process.kill(0, "SIGTSTP");
    this.keyboard.setRaw(true);
    this.markPastes(true);
  }

  /** Asks the terminal to bracket what is pasted. */
  private markPastes(on: boolean): void {
    if (process.env.TERM !== "dumb") this.output.write(on ? "\x1b[?2004h" : "\x1b[?2004l");
  }

  private readonly onResize = (): void => {
    if (this.editor === undefined) return;
    this.screen.erase();
    this.screen.draw(this.editor.view(this.screen.columns));
  };
}

function pause(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
