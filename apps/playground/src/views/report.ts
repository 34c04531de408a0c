import { element } from "./dom.js";

/** A quoted line whose characters are each one column wide, and the carets under it. */
const EXCERPT = /^( *\d+ \| [ -~…]*)\n( *\| +)(\^+)$/gm;

/** A diagnostic's report with its carets turned into marks, which stay on their text when a line wraps. */
export function markedReport(report: string): (Node | string)[] {
  const parts: (Node | string)[] = [];
  let done = 0;
  for (const { 0: whole, 1: line = "", 2: indent = "", 3: carets = "", index } of report.matchAll(EXCERPT)) {
    const [start, end] = [indent.length, indent.length + carets.length];
    const text = line.padEnd(end);
    parts.push(
      report.slice(done, index),
      text.slice(0, start),
      element("mark", "", text.slice(start, end)),
      text.slice(end),
    );
    done = index + whole.length;
  }
  return [...parts, report.slice(done)];
}
