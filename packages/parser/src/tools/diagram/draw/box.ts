// Everything is drawn with presentation attributes, in `currentColor` or a translucent tint.
// So a picture suits a light or a dark page, and needs no style sheet.

/** A drawn part. The track enters at (0, 0) and leaves at (width, exit). */
export interface Box {
  readonly width: number;
  /** How far it reaches above and below its entry. */
  readonly up: number;
  readonly down: number;
  /** Non-zero only if a sequence in it was wrapped. */
  readonly exit: number;
  readonly svg: string;
}

export const EMPTY: Box = { width: 0, up: 0, down: 0, exit: 0, svg: "" };

/** The radius of every bend. */
export const R = 10;
/** The space between neighbours. */
export const GAP = 10;

/** Quarter circles, named by the heading before and after. */
export const BEND = {
  rightDown: `a${R} ${R} 0 0 1 ${R} ${R}`,
  downLeft: `a${R} ${R} 0 0 1 ${-R} ${R}`,
  leftUp: `a${R} ${R} 0 0 1 ${-R} ${-R}`,
  upRight: `a${R} ${R} 0 0 1 ${R} ${-R}`,
  rightUp: `a${R} ${R} 0 0 0 ${R} ${-R}`,
  leftDown: `a${R} ${R} 0 0 0 ${-R} ${R}`,
  downRight: `a${R} ${R} 0 0 0 ${R} ${R}`,
} as const;

/** Opaque, so that overlapping tracks do not darken, and of 3:1 contrast with both white and black. */
export const TRACK_COLOUR = "#7d8794";

export function track(path: string): string {
  return `<path d="${path}" fill="none" stroke="${TRACK_COLOUR}" stroke-width="1.6"/>`;
}

/** A path that heads right at (x, from), and heads right again at (x + 2R, to). */
export function shift(x: number, from: number, to: number): string {
  if (to === from) return `M${x} ${from}h${2 * R}`;
  if (to > from) return `M${x} ${from}${BEND.rightDown}V${to - R}${BEND.downRight}`;
  return `M${x} ${from}${BEND.rightUp}V${to + R}${BEND.upRight}`;
}

export function place({ svg }: Box, x: number, y: number): string {
  return svg && `<g transform="translate(${x} ${y})">${svg}</g>`;
}

/** Centres a box on a longer piece of track. */
export function widen(box: Box, width: number): Box {
  if (width <= box.width) return box;
  const x = (width - box.width) / 2;
  return { ...box, width, svg: track(`M0 0H${x}M${x + box.width} ${box.exit}H${width}`) + place(box, x, 0) };
}

export function most(boxes: readonly Box[], side: "width" | "up" | "down"): number {
  return boxes.reduce((largest, box) => Math.max(largest, box[side]), 0);
}
