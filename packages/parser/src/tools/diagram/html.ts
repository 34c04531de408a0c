import { escapeLine, escapeLines, FONT } from "./draw/text.js";
import type { Figure } from "./figures.js";
import { svgPicture, THEMES } from "./svg.js";

export interface PageOptions {
  /** Leaves out the page wrapper and the theme, so that the result can go inside another page. */
  readonly embed?: boolean | undefined;
  /** HTML to add after the styles. It is not escaped. */
  readonly head?: string | undefined;
  /** HTML to add before the diagrams. It is not escaped. */
  readonly body?: string | undefined;
}

const PAGE_STYLE = `${THEMES}
body{max-width:84rem;margin:0 auto;padding:1rem clamp(.75rem,3vw,2rem);font-family:system-ui,sans-serif}
h1{font-size:1.5rem;overflow-wrap:anywhere}`;

// Scoped, and without colours that assume a background, since an embed brings it along.
const FIGURE_STYLE = `
.patois-rule{display:flex;flex-wrap:wrap;align-items:flex-start;gap:.75rem 2rem;padding:1rem .5rem 1.25rem;border-top:1px solid #8884}
.patois-rule:target{background:#3d86e814}
.patois-rule h2{flex:0 0 100%;margin:0;font:bold 15px ${FONT};overflow-wrap:anywhere}
.patois-rule h2 a{color:inherit;text-decoration:none}
.patois-rule small{font-weight:normal;opacity:.75}
.patois-rule>div{flex:1 1 auto;min-width:min(100%,55%);overflow-x:auto}
.patois-rule svg{display:block;max-width:none}
.patois-rule svg a{color:inherit;text-decoration:none}
.patois-rule svg a:is(:hover,:focus) rect{fill-opacity:.36}
.patois-rule pre{flex:1 1 22rem;box-sizing:border-box;min-width:0;margin:0;padding:.6rem .8rem;border-radius:6px;background:#8881;font:12.5px/1.5 ${FONT};white-space:pre-wrap;text-indent:4ch hanging each-line;overflow-wrap:anywhere}
@media(min-width:72rem){.patois-rule pre{flex:99 1 20rem;max-width:42%}}
@media print{.patois-rule{break-inside:avoid}}
`;

export function htmlPage(figures: readonly Figure[], title: string, options: PageOptions): string {
  const { embed = false, head = "", body = "" } = options;
  const sections = figures.map(section).join("");
  if (embed) return `<style>${FIGURE_STYLE}</style>${head}${body}\n${sections}`;
  // The meta element keeps the dark theme where a Content-Security-Policy blocks the style sheet.
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta name="color-scheme" content="light dark"/>
<title>${escapeLine(title)}</title>
<style>${PAGE_STYLE}${FIGURE_STYLE}</style>${head}
</head>
<body>
<h1>${escapeLine(title)}</h1>${body}
<main>
${sections}</main>
</body>
</html>
`;
}

function section(figure: Figure): string {
  const { id, heading, remarks, text } = figure;
  const aside = remarks.length > 0 ? ` <small>${escapeLine(remarks.join(", "))}</small>` : "";
  return `<section class="patois-rule" id="${id}">
<h2><a href="#${id}">${escapeLine(heading)}</a>${aside}</h2>
<div>${svgPicture(figure)}</div>
<pre>${escapeLines(text)}</pre>
</section>
`;
}
