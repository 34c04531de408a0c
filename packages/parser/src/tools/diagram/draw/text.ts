// Measuring and escaping. There is no DOM to ask, so all text is monospaced and measured in cells.

import stringWidth from "fast-string-width";

export const FONT = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace";
export const FONT_SIZE = 13;
export const SMALL_FONT_SIZE = 11;
/** In ems; a little more than any common monospaced font needs. */
const CELL_WIDTH = 0.61;

/** What XML forbids, what cannot be seen, and what would reorder the text around it. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\u200b\ufeff\ufffe\uffff]/gu;

function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** One line of text, safe as content or in a double-quoted attribute. */
export function escapeLine(text: string): string {
  return printable(text)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}

/** Keeps tabs and line breaks. */
export function escapeLines(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/[^\t\n]+/g, escapeLine);
}

/** An even number of pixels, so that what is centred stays on the pixel grid. */
export function measure(text: string, fontSize: number): number {
  return 2 * Math.ceil((stringWidth(printable(text)) * fontSize * CELL_WIDTH) / 2);
}

export function caption(text: string, x: number, y: number): string {
  const look = `font-size="${SMALL_FONT_SIZE}" font-style="italic" fill-opacity=".8"`;
  return `<text x="${x}" y="${y}" text-anchor="middle" ${look}>${escapeLine(text)}</text>`;
}
