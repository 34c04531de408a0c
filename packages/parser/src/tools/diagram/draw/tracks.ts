// The ways of joining boxes with track.

import { BEND, type Box, EMPTY, GAP, most, place, R, shift, track, widen } from "./box.js";
import { caption, measure, SMALL_FONT_SIZE } from "./text.js";

/** The width that a branch or a loop adds to what it holds. */
export const BENDS = 4 * R;

function row(boxes: readonly Box[]): Box {
  let { width, up, down, exit, svg } = EMPTY;
  for (const [index, box] of boxes.entries()) {
    if (index > 0) {
      svg += track(`M${width} ${exit}h${GAP}`);
      width += GAP;
    }
    svg += place(box, width, exit);
    up = Math.max(up, box.up - exit);
    down = Math.max(down, exit + box.down);
    width += box.width;
    exit += box.exit;
  }
  return { width, up, down, exit, svg };
}

/** One after another, wrapping like words where they exceed `room`. */
export function series(boxes: readonly Box[], room: number): Box {
  const whole = row(boxes);
  if (whole.width <= room) return whole;
  const lines: Box[][] = [];
  let used = Infinity;
  for (const box of boxes) {
    if (used + box.width > room - 2 * R) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)!.push(box);
    used += box.width + GAP;
  }
  return lines.length > 1 ? snake(lines.map(row)) : whole;
}

function snake(rows: readonly Box[]): Box {
  const width = most(rows, "width") + 2 * R + GAP;
  const left = R + GAP;
  let svg = track(`M0 0H${left}`);
  let y = 0;
  for (const [index, box] of rows.entries()) {
    svg += place(box, left, y);
    const leave = `M${left + box.width} ${y + box.exit}`;
    const next = rows[index + 1];
    if (next === undefined) {
      return { width, up: rows[0]!.up, down: y + box.down, exit: y + box.exit, svg: svg + track(`${leave}H${width}`) };
    }
    const back = y + Math.max(box.exit + 2 * R, box.down + GAP);
    y = back + Math.max(2 * R, next.up + GAP);
    svg += track(
      `${leave}${BEND.rightDown}V${back - R}${BEND.downLeft}H${left}${BEND.leftDown}V${y - R}${BEND.downRight}`,
    );
  }
  return EMPTY;
}

/** Alternatives one below another. */
export function stacked(boxes: readonly Box[]): Box {
  const { up, exit } = boxes[0] ?? EMPTY;
  const right = 2 * R + most(boxes, "width");
  let [y, down, path, svg] = [0, 0, "", ""];
  for (const [index, box] of boxes.entries()) {
    if (index > 0) y = Math.max(down + GAP + box.up, exit + 2 * R);
    const leave = y + box.exit;
    path += `${shift(0, 0, y)}M${2 * R + box.width} ${leave}H${right}${shift(right, leave, exit)}`;
    svg += place(box, 2 * R, y);
    down = y + box.down;
  }
  return { width: right + 2 * R, up, down, exit, svg: track(path) + svg };
}

/** Unwrapped alternatives in a row: a rail above leads to each, and a rail below leads away. */
export function abreast(boxes: readonly Box[]): Box {
  const up = Math.max(2 * R, most(boxes, "up") + GAP);
  const down = Math.max(2 * R, most(boxes, "down") + GAP);
  let [x, path, svg] = [0, shift(0, 0, -up), ""];
  for (const [index, box] of boxes.entries()) {
    const isLast = index === boxes.length - 1;
    const end = x + 2 * R + box.width;
    path += shift(x, index === 0 ? 0 : -up, 0) + shift(end, 0, isLast ? 0 : down);
    if (isLast) path += `M${2 * R} ${-up}H${x}M${BENDS + boxes[0]!.width} ${down}H${end}${shift(end, down, 0)}`;
    svg += place(box, x + 2 * R, 0);
    x = end + (isLast ? 2 * R : R);
  }
  return { width: x, up, down, exit: 0, svg: track(path) + svg };
}

/** A bypass above. */
export function skippable(box: Box): Box {
  const up = Math.max(2 * R, box.up + GAP);
  const straight = widen(box, box.width + BENDS);
  const right = 2 * R + box.width;
  return { ...straight, up, svg: track(`${shift(0, 0, -up)}H${right}${shift(right, -up, box.exit)}`) + straight.svg };
}

/** A way back below, through `separator`, with the count under it. */
export function looped(item: Box, separator: Box, count: string | undefined): Box {
  const inner = Math.max(item.width, separator.width, measure(count ?? "", SMALL_FONT_SIZE));
  const forth = widen(item, inner + BENDS);
  const y = Math.max(item.exit + 2 * R, item.down + GAP + separator.up);
  const middle = forth.width / 2;
  let svg =
    track(`M${2 * R + inner} ${item.exit}${BEND.rightDown}V${y - R}${BEND.downLeft}`) +
    track(`M${2 * R} ${y}${BEND.leftUp}V${R}${BEND.upRight}`) +
    forth.svg +
    place(widen(separator, inner), 2 * R, y);
  // An arrow tells the way back from a bypass.
  svg += track(separator.width === 0 ? `M${middle + 3} ${y - 4}l-6 4l6 4` : `M${R - 4} ${y / 2 + 3}l4 -6l4 6`);
  const down = y + Math.max(separator.down, 4);
  if (count === undefined) return { ...forth, down, svg };
  return { ...forth, down: down + 16, svg: svg + caption(count, middle, down + 12) };
}
