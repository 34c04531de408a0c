// What stands on the track or around it.

import type { Leaf } from "../model.js";
import { type Box, place, TRACK_COLOUR, track, widen } from "./box.js";
import { caption, escapeLine, FONT_SIZE, measure, SMALL_FONT_SIZE } from "./text.js";

const HALF_HEIGHT = 13;
export const FRAME_PADDING = 8;
export const MARK_WIDTH = 20;

const LOOKS: Readonly<Record<Leaf["role"], { colour: string; shape: string }>> = {
  literal: { colour: "#2da160", shape: `rx="${HALF_HEIGHT}"` },
  keyword: { colour: "#2da160", shape: `rx="${HALF_HEIGHT}"` },
  terminal: { colour: "#9a6ee8", shape: `rx="${HALF_HEIGHT}"` },
  pattern: { colour: "#c9821a", shape: 'rx="8"' },
  rule: { colour: "#3d86e8", shape: 'rx="3"' },
  parameter: { colour: TRACK_COLOUR, shape: 'rx="3" stroke-dasharray="4 3"' },
};

export function leaf({ role, text }: Leaf, id: string | undefined): Box {
  const { colour, shape } = LOOKS[role];
  const width = measure(text, FONT_SIZE) + 20;
  const paint = `fill="${colour}" fill-opacity=".16" stroke="${colour}" stroke-width="1.4"`;
  const weight = role === "keyword" ? ' font-weight="bold"' : "";
  const svg =
    `<rect y="${-HALF_HEIGHT}" width="${width}" height="${2 * HALF_HEIGHT}" ${shape} ${paint}/>` +
    `<text x="${width / 2}" y="4.5" text-anchor="middle" xml:space="preserve"${weight}>${escapeLine(text)}</text>`;
  // Browsers give a link a colour of their own, which `currentColor` would pick up.
  const linked = id === undefined ? svg : `<a href="#${id}" color="inherit">${svg}</a>`;
  return { width, up: HALF_HEIGHT, down: HALF_HEIGHT, exit: 0, svg: linked };
}

export function note(text: string): Box {
  const width = measure(text, SMALL_FONT_SIZE) + 4;
  return { width, up: 17, down: 0, exit: 0, svg: track(`M0 0H${width}`) + caption(text, width / 2, -6) };
}

export function captioned(inner: Box, text: string): Box {
  const box = widen(inner, measure(text, SMALL_FONT_SIZE));
  return { ...box, up: box.up + 15, svg: caption(text, box.width / 2, -box.up - 5) + box.svg };
}

export function framed(inner: Box, style: "tinted" | "dashed"): Box {
  const box = widen(inner, inner.width + 2 * FRAME_PADDING);
  const up = box.up + FRAME_PADDING;
  const down = box.down + FRAME_PADDING;
  const paint =
    style === "tinted"
      ? `fill="${TRACK_COLOUR}" fill-opacity=".12"`
      : `fill="none" stroke="${TRACK_COLOUR}" stroke-dasharray="4 3"`;
  const frame = `<rect y="${-up}" width="${box.width}" height="${up + down}" rx="8" ${paint}/>`;
  return { ...box, up, down, svg: frame + box.svg };
}

/** Adds a dot where the track starts and a double bar where it ends. */
export function withEnds(box: Box): Box {
  const width = box.width + 2 * MARK_WIDTH;
  const start = `<circle cx="4" r="4" fill="${TRACK_COLOUR}"/>${track(`M4 0H${MARK_WIDTH}`)}`;
  const end = track(`M${width - MARK_WIDTH} ${box.exit}H${width - 5}m0 -8v16m4 0v-16`);
  const svg = start + place(box, MARK_WIDTH, 0) + end;
  return { width, up: Math.max(box.up, 8), down: Math.max(box.down, box.exit + 8), exit: box.exit, svg };
}
