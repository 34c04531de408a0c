import { place } from "./draw/box.js";
import { escapeLine, escapeLines, FONT, FONT_SIZE, measure } from "./draw/text.js";
import type { Figure } from "./figures.js";

const MARGIN = 20;
const HEADING_SIZE = 15;
/** Room for the outer half of a stroke. */
const BLEED = 2;

export const THEMES =
  ":root{color-scheme:light dark;color:#1f2328;background:#fff}" +
  "@media(prefers-color-scheme:dark){:root{color:#e6edf3;background:#14181e}}";

/** One figure, for a page that shows its heading and text. */
export function svgPicture({ box, heading }: Figure): string {
  const content = place(box, BLEED, BLEED + box.up);
  return svgElement(`Syntax of ${heading}`, box.width + 2 * BLEED, box.up + box.down + 2 * BLEED, content);
}

/** Every figure under its heading. Embedded, it takes its colours from the page. */
export function svgSheet(figures: readonly Figure[], title: string, embed: boolean): string {
  let [width, y, content] = [0, MARGIN, embed ? "" : `<style>${THEMES}</style>`];
  for (const { id, heading, remarks, text, box } of figures) {
    const aside = remarks.length > 0 ? ` (${remarks.join(", ")})` : "";
    content +=
      `\n<g id="${id}" role="group" aria-label="${escapeLine(heading)}"><desc>${escapeLines(text)}</desc>` +
      `<text x="${MARGIN}" y="${y + HEADING_SIZE}" font-size="${HEADING_SIZE}">` +
      `<tspan font-weight="bold">${escapeLine(heading)}</tspan>${escapeLine(aside)}</text>` +
      `${place(box, MARGIN, y + 2 * HEADING_SIZE + box.up)}</g>`;
    width = Math.max(width, box.width, measure(heading + aside, HEADING_SIZE));
    y += 2 * HEADING_SIZE + box.up + box.down + MARGIN;
  }
  return `${svgElement(title, width + 2 * MARGIN, y, content)}\n`;
}

// The role is not "img", which would hide the links from a screen reader.
function svgElement(title: string, width: number, height: number, content: string): string {
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ` +
    `role="group" aria-roledescription="railroad diagram" font-family="${FONT}" font-size="${FONT_SIZE}" ` +
    `fill="currentColor" direction="ltr"><title>${escapeLine(title)}</title>${content}</svg>`
  );
}
