import { highlight } from "@patois/parser/editor";
import type { Parser } from "@patois/parser/runtime";
import { judge } from "../session/mode.js";

/** Joins entries into one program that does what they did. */
export function programOf(entries: readonly string[], parser: Parser): string {
  // A loaded script's `#!` line may stand only at the very top.
  const parts = entries.map((entry, index) => (index === 0 ? entry : entry.replace(/^#!.*(\r\n?|\n)?/, "")));
  return `${parts.map((part, index) => separated(part, parts[index + 1] ?? "", parser)).join("\n")}\n`;
}

/** Where semicolons are optional, `f` and then `(1)` would be read back as a call, so one is put between them. */
function separated(entry: string, next: string, parser: Parser): string {
  if (!/^\s*[^\s\p{L}\p{N}_]/u.test(next)) return entry;
  const last = highlight(parser, entry).findLast(({ kind }) => kind !== "comment");
  if (last === undefined || entry[last.start] === ";") return entry;
  const closed = `${entry.slice(0, last.end)};${entry.slice(last.end)}`;
  return judge(parser, closed) === "whole" ? closed : entry;
}
