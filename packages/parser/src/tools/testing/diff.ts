// A diff of lines by their longest common subsequence: in a table of its length for every pair of suffixes,
// walk from the corner, always towards the larger number.

const CONTEXT = 3;
/** The table is quadratic. Past this size, the part that differs is shown as replaced whole. */
const MAX_CELLS = 4_000_000;

/** Marks lines only in `before` with `-` and lines only in `after` with `+`, and cuts long runs of equal ones. */
export function diffLines(before: readonly string[], after: readonly string[]): string {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const lines = [
    ...mark(" ", before.slice(0, head)),
    ...align(before.slice(head, before.length - tail), after.slice(head, after.length - tail)),
    ...mark(" ", before.slice(before.length - tail)),
  ];
  const isShown = (index: number): boolean =>
    lines.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1).some((line) => line[0] !== " ");
  return lines.flatMap((line, i) => (isShown(i) ? [line] : i === 0 || isShown(i - 1) ? ["  ..."] : [])).join("\n");
}

function align(before: readonly string[], after: readonly string[]): string[] {
  const width = after.length + 1;
  const cells = (before.length + 1) * width;
  if (cells > MAX_CELLS) return [...mark("-", before), ...mark("+", after)];
  const common = new Int32Array(cells);
  const at = (i: number, j: number): number => common[i * width + j]!;
  for (let i = before.length - 1; i >= 0; i--) {
    for (let j = after.length - 1; j >= 0; j--) {
      common[i * width + j] = before[i] === after[j] ? at(i + 1, j + 1) + 1 : Math.max(at(i + 1, j), at(i, j + 1));
    }
  }
  const lines: string[] = [];
  let i = 0;
  let j = 0;
  while (i < before.length && j < after.length) {
    if (before[i] === after[j]) {
      lines.push(`  ${before[i++]}`);
      j++;
    } else {
      lines.push(at(i + 1, j) >= at(i, j + 1) ? `- ${before[i++]}` : `+ ${after[j++]}`);
    }
  }
  return [...lines, ...mark("-", before.slice(i)), ...mark("+", after.slice(j))];
}

function mark(sign: string, lines: readonly string[]): string[] {
  return lines.map((line) => `${sign} ${line}`);
}
