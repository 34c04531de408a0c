// Railroad layout, in one pass: the room available goes down the tree, and finished boxes come up.
//
// The notation is that of the syntax diagrams in Wirth, "The Programming Language Pascal (Revised Report)", 1973.

import type { Part } from "../model.js";
import { type Box, EMPTY, GAP, R } from "./box.js";
import { captioned, FRAME_PADDING, framed, leaf, MARK_WIDTH, note, withEnds } from "./shapes.js";
import { abreast, BENDS, looped, series, skippable, stacked } from "./tracks.js";

export interface LayoutOptions {
  /** Choices with at least this many alternatives are stacked; smaller ones stand side by side if they fit. Default: 2. */
  readonly vertical?: number | undefined;
  /** The width in pixels at which sequences wrap. Default: 760. */
  readonly width?: number | undefined;
}

/** Deep nesting overflows the width rather than put every item on a line of its own. */
const LEAST_ROOM = 200;

export function layOut(
  whole: Part,
  ids: ReadonlyMap<string, string>,
  { vertical = 2, width = 760 }: LayoutOptions,
): Box {
  const draw = (part: Part, room: number): Box => {
    switch (part.kind) {
      case "leaf":
        return leaf(part, part.target === undefined ? undefined : ids.get(part.target));
      case "note":
        return note(part.text);
      case "sequence": {
        const boxes = part.parts.map((each) => draw(each, room - 2 * R - GAP));
        return series(boxes, Math.max(room, LEAST_ROOM));
      }
      case "choice": {
        const boxes = part.parts.map((each) => draw(each, room - BENDS));
        const row = boxes.length < vertical && boxes.every((box) => box.exit === 0) ? abreast(boxes) : undefined;
        return row && row.width <= room ? row : stacked(boxes);
      }
      case "optional":
        return skippable(draw(part.part, room - BENDS));
      case "loop":
        return looped(
          draw(part.part, room - BENDS),
          part.separator ? draw(part.separator, room - BENDS) : EMPTY,
          part.count,
        );
      case "group":
        return framed(draw(part.part, room - 2 * FRAME_PADDING), "dashed");
      case "label": {
        const box = draw(part.part, room - 2 * FRAME_PADDING);
        const hasOutline = part.part.kind === "leaf" || part.part.kind === "group";
        return captioned(hasOutline ? box : framed(box, "tinted"), part.text);
      }
    }
  };
  return withEnds(draw(whole, width - 2 * MARK_WIDTH));
}
