// What the editor asks about the language.

import { complete, highlight } from "@patois/parser/editor";
import { isCommand } from "../session/command.js";
import { judge } from "../session/mode.js";
import type { Session } from "../session/session.js";
import type { Tint } from "./layout.js";

export interface Completions {
  /** Where the word that they replace starts. */
  readonly from: number;
  readonly words: readonly string[];
}

export interface Assistant {
  readonly prompts: readonly [first: string, later: string];
  /** Whether Enter only starts a new line. `ahead` is the input that has already arrived after it. */
  continues(entry: string, ahead: string): boolean;
  /** The white space that starts a new line after the text `before`. */
  indent(before: string): string;
  tints(entry: string): Tint[];
  complete(entry: string, cursor: number): Completions;
}

const COLORS: Readonly<Record<string, string>> = {
  keyword: "35",
  number: "33",
  string: "32",
  comment: "90",
  operator: "36",
};
const COMMAND_COLOR = "34";
/** Beyond this, colouring at every key would make typing slow. */
const LONGEST_COLORED = 50_000;
/** The commands whose argument is code. */
const BEFORE_CODE = /^:(?:tokens|tree|ir|time)\s/;

/** For the lines that a program asks for. */
export function plainAssistant(prompt: string): Assistant {
  return {
    prompts: [prompt, ""],
    continues: () => false,
    indent: () => "",
    tints: () => [],
    complete: (_, from) => ({ from, words: [] }),
  };
}

/** The choices for the last name of `a.b.c`, or `undefined` if the text does not end in a dot and part of a name. */
function completeMember(before: string, membersAt: (path: string[]) => string[]): Completions | undefined {
  const path = before
    .split(/[^\p{ID_Continue}.]/u)
    .at(-1)!
    .split(".");
  const start = path.pop()!;
  if (path.length === 0) return undefined;
  // A name that starts with an underscore is private by convention, so it is offered only on request.
  const isOffered = (name: string): boolean => name.startsWith(start) && (start !== "" || !name.startsWith("_"));
  const words = membersAt(path).filter((name) => isOffered(name) && /^\p{ID_Continue}+$/u.test(name));
  return { from: before.length - start.length, words: words.sort() };
}

export function assistantOf(session: Session, color: boolean): Assistant {
  /** Where the entry's code starts, if it has any. */
  const codeStart = (entry: string): number | undefined => (isCommand(entry) ? BEFORE_CODE.exec(entry)?.[0].length : 0);
  return {
    prompts: session.mode.prompts,

    continues(entry, ahead): boolean {
      if (session.isUnfinished(entry)) return true;
      // In an unmarked paste, a line such as `else {` that cannot start an entry belongs to this one.
      const next = /^([ \t]*[^\s\p{Cc}][^\r\n]*)[\r\n]/u.exec(ahead.replace(/^\s*[\r\n]/, ""))?.[1];
      if (next === undefined || entry.trim() === "" || isCommand(entry) || isCommand(next)) return false;
      const { parser } = session.mode;
      return judge(parser, next) === "wrong" && judge(parser, `${entry}\n${next}`) !== "wrong";
    },

    indent(before): string {
      const shift = codeStart(before);
      return shift === undefined ? "" : (session.mode.indent?.(before.slice(shift)) ?? "");
    },

    tints(entry): Tint[] {
      if (!color || entry.length > LONGEST_COLORED) return [];
      const tints = isCommand(entry) ? [{ start: 0, end: entry.search(/\s|$/), color: COMMAND_COLOR }] : [];
      const shift = codeStart(entry);
      if (shift === undefined) return tints;
      for (const { start, end, kind } of highlight(session.mode.parser, entry.slice(shift))) {
        tints.push({ start: start + shift, end: end + shift, color: COLORS[kind] ?? "" });
      }
      return tints;
    },

    complete(entry, cursor): Completions {
      const before = entry.slice(0, cursor);
      if (/^:\S*$/.test(before)) {
        return {
          from: 0,
          words: [...session.commands.keys()]
            .map((name) => `:${name}`)
            .filter((word) => word.startsWith(before))
            .sort(),
        };
      }
      const shift = codeStart(entry);
      if (shift === undefined || cursor < shift) return { from: cursor, words: [] };
      const { mode } = session;
      const members = mode.members && completeMember(before, mode.members);
      if (members !== undefined) return members;
      const { from, items } = complete(mode.parser, entry.slice(shift), cursor - shift, mode.names());
      return { from: from + shift, words: [...new Set(items.map(({ label }) => label))].sort() };
    },
  };
}
