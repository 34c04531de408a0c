import type { Assistant } from "./assistant.js";
import { Draft } from "./draft.js";
import type { Key } from "./keys.js";
import { type View, widthOf } from "./layout.js";
import { Search } from "./search.js";

/** How the editing of an entry ended. */
export type Outcome = "entered" | "cancelled" | "ended";

const INDENT = "    ";
const LISTED_ROWS = 8;

/** One entry being edited: keys in, a view out. It does no I/O. */
export class Editor {
  private readonly draft = new Draft();
  private search: Search | undefined = undefined;
  private choices: readonly string[] = [];
  private lastCut = "";
  /** Whether the cursor's line has only the indentation that it was given, or what Backspace has left of it. */
  private isFreshLine = false;
  /** The place in the history; at its length, the new entry. */
  private recalled: number;
  /** What was typed at each place in the history, so that moving through it loses nothing. */
  private readonly edits = new Map<number, string>();

  constructor(
    private readonly assistant: Assistant,
    private readonly history: readonly string[],
  ) {
    this.recalled = history.length;
  }

  get text(): string {
    return this.draft.text;
  }

  view(columns: number): View {
    const { search, draft, assistant } = this;
    const text = search?.match ?? draft.text;
    const cursor = search ? text.length : draft.cursor;
    const footer = search ? [search.status] : inColumns(this.choices, columns);
    return { text, cursor, prompts: assistant.prompts, tints: assistant.tints(text), footer };
  }

  /** `ahead` is the input that has already arrived after the key. */
  press(key: Key, ahead: string): Outcome | undefined {
    const { draft, search } = this;
    this.choices = [];
    if (search) {
      if (search.press(key)) return undefined;
      this.search = undefined;
      if (key.name === "ctrl-g") return undefined;
      if (search.match !== undefined) draft.set(search.match);
    }
    if (key.name === "ctrl-c") return "cancelled";
    if (this.isFreshLine && this.unindent(key, ahead)) return undefined;
    if (key.name === "ctrl-d" && draft.cursor === draft.text.length && /(?:^|\n)$/.test(draft.text)) return "ended";
    if (key.name === "enter" && !this.assistant.continues(draft.text, ahead)) return "entered";
    if (key.text !== undefined) draft.insert(key.text);
    else if (key.name === "tab") this.tab(ahead);
    else if (key.name === "enter" || key.name === "alt-enter") this.breakLine(ahead);
    else this.edit(key.name);
    return undefined;
  }

  /** Starts a line, and indents it unless more text has arrived: a paste brings its own indentation. */
  private breakLine(ahead: string): void {
    const { draft } = this;
    const margin = ahead === "" ? this.assistant.indent(draft.text.slice(0, draft.cursor)) : "";
    draft.insert(`\n${margin}`);
    this.isFreshLine = margin !== "";
  }

  /** Takes back the indentation of a fresh line where `key` calls for that, and says whether the key is used up. */
  private unindent({ name, text = name === "tab" ? "\t" : "" }: Key, ahead: string): boolean {
    const { draft } = this;
    const start = draft.lineStart();
    if (name === "backspace") {
      draft.cutTo(draft.text[draft.cursor - 1] === "\t" ? draft.left() : Math.max(draft.cursor - INDENT.length, start));
      this.isFreshLine = draft.cursor > start;
      return true;
    }
    this.isFreshLine = false;
    // A line that is left blank must be empty to end a block, and a pasted line may have indentation of its own.
    const isPastedMargin = /^[ \t]+[^\s\p{Cc}]/u.test(text + (text === "" ? "" : ahead));
    if (name === "enter" || name === "ctrl-d" || isPastedMargin) draft.cutTo(start);
    return false;
  }

  private edit(name: string): void {
    const { draft } = this;
    const destination = this.destinationOf(name);
    const cutEnd = this.cutEndOf(name);
    if (destination !== undefined) draft.cursor = destination;
    else if (cutEnd !== undefined) this.lastCut = draft.cutTo(cutEnd) || this.lastCut;
    else if (name === "backspace") draft.cutTo(draft.left());
    else if (name === "delete" || name === "ctrl-d") draft.cutTo(draft.right());
    else if (name === "ctrl-y") draft.insert(this.lastCut);
    else if (name === "ctrl-r") this.search = new Search(this.history);
    else if (name === "up" || name === "down") this.step(name === "up" ? -1 : 1);
  }

  private destinationOf(name: string): number | undefined {
    const { draft } = this;
    if (name === "left") return draft.left();
    if (name === "right") return draft.right();
    if (name === "home") return draft.lineStart();
    if (name === "end") return draft.lineEnd();
    if (name === "alt-b") return draft.wordLeft();
    return name === "alt-f" ? draft.wordRight() : undefined;
  }

  private cutEndOf(name: string): number | undefined {
    const { draft } = this;
    if (name === "ctrl-u") return draft.lineStart();
    if (name === "ctrl-k") return Math.max(draft.lineEnd(), draft.right());
    if (name === "ctrl-w") return draft.wordLeft(/\S/);
    if (name === "alt-backspace") return draft.wordLeft();
    return name === "alt-d" ? draft.wordRight() : undefined;
  }

  /** Up or down a line, or past the entry's edge into the history. */
  private step(direction: -1 | 1): void {
    if (this.draft.changeLine(direction)) return;
    const place = this.recalled + direction;
    const text = this.edits.get(place) ?? this.history[place];
    if (text === undefined) return;
    this.edits.set(this.recalled, this.draft.text);
    this.recalled = place;
    this.draft.set(text);
  }

  private tab(ahead: string): void {
    const { draft } = this;
    const isIndenting = draft.text.slice(draft.lineStart(), draft.cursor).trim() === "";
    // With more text right behind it, the tab was pasted and not pressed.
    if (/^\t*[^\p{Cc}]/u.test(ahead)) return draft.insert("\t");
    if (isIndenting && draft.text !== "") return draft.insert(INDENT);
    const { from, words } = this.assistant.complete(draft.text, draft.cursor);
    const shared = sharedStart(words);
    if (shared.length > draft.cursor - from) {
      draft.cutTo(from);
      draft.insert(shared);
    } else if (words.length > 1) this.choices = words;
  }
}

function sharedStart(words: readonly string[]): string {
  const characters = [...(words[0] ?? "")];
  while (!words.every((word) => word.startsWith(characters.join("")))) characters.pop();
  return characters.join("");
}

function inColumns(words: readonly string[], columns: number): string[] {
  const width = words.reduce((most, word) => Math.max(most, widthOf(word) + 2), 1);
  const perRow = Math.max(Math.floor(columns / width), 1);
  const rows: string[] = [];
  for (let start = 0; start < words.length; start += perRow) {
    if (rows.length === LISTED_ROWS) return [...rows, `and ${words.length - start} more`];
    const cells = words.slice(start, start + perRow).map((word) => word + " ".repeat(width - widthOf(word)));
    rows.push(cells.join("").trimEnd());
  }
  return rows;
}
