// Draws speed-ups as bars on a logarithmic scale, so that twice as slow is as long as twice as fast.

export interface Bar {
  readonly name: string;
  readonly speedup: number;
}

const WIDTH = 820;
const LINE = 24;
const TOP = 44;
const NAMES_END = 350;
/** Where a speed-up of 1 stands. */
const LEVEL = 480;
const DOUBLING = 70;
const GRID = [0.5, 1, 2, 4, 8, 16];

export function chart(bars: readonly Bar[]): string {
  const bottom = TOP + bars.length * LINE;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 28}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(WIDTH / 2, 22, "middle", "Speed-up over the fastest peer. Patois is the slower where a bar is orange."),
    ...GRID.flatMap((speedup) => [
      `<path d="M${place(speedup)} ${TOP - 6}V${bottom}" stroke="${speedup === 1 ? "#555" : "#ddd"}"/>`,
      text(place(speedup), bottom + 18, "middle", `${speedup}x`),
    ]),
    ...bars.flatMap((bar, index) => drawBar(bar, TOP + index * LINE)),
    "</svg>\n",
  ].join("\n");
}

function drawBar({ name, speedup }: Bar, y: number): string[] {
  const end = place(speedup);
  const colour = speedup < 1 ? "#e08a1e" : "#2b7bb9";
  return [
    text(NAMES_END, y + 13, "end", name),
    `<path d="M${LEVEL} ${y + 8}H${end}" stroke="${colour}" stroke-width="14"/>`,
    text(Math.max(end, LEVEL) + 6, y + 13, "start", `${speedup.toFixed(2)}x`),
  ];
}

function place(speedup: number): number {
  return Math.round(LEVEL + Math.log2(speedup) * DOUBLING);
}

function text(x: number, y: number, anchor: string, content: string): string {
  const escaped = content.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y}" text-anchor="${anchor}">${escaped}</text>`;
}
