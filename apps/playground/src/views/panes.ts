// Dividers that resize the tracks of a grid, after the WAI-ARIA window splitter pattern.

const LEAST_PIXELS = 72;
const STEP_PIXELS = 24;

/** Panes and dividers take turns among the tracks. A divider's `data-track` is the index of the pane before it. */
export function makeResizable(grid: HTMLElement): void {
  for (const divider of grid.querySelectorAll<HTMLElement>(".divider")) connect(grid, divider);
}

function connect(grid: HTMLElement, divider: HTMLElement): void {
  const isUpright = divider.getAttribute("aria-orientation") === "vertical";
  const axis = isUpright ? "columns" : "rows";
  const before = Number(divider.dataset.track);
  const after = before + 2;
  const tracks = (): number[] =>
    getComputedStyle(grid).getPropertyValue(`grid-template-${axis}`).split(" ").map(Number.parseFloat);

  const announce = (): void => {
    const sizes = tracks();
    const share = sizes[before]! / (sizes[before]! + sizes[after]!);
    if (share >= 0) divider.setAttribute("aria-valuenow", String(Math.round(100 * share)));
  };
  const move = (start: readonly number[], pixels: number): void => {
    const both = start[before]! + start[after]!;
    const size = Math.max(LEAST_PIXELS, Math.min(start[before]! + pixels, both - LEAST_PIXELS));
    const sizes = start.with(before, size).with(after, both - size);
    // Panes are sized in fractions, so they keep their proportions when the window changes.
    grid.style.setProperty(
      `--${axis}`,
      sizes.map((each, at) => (at % 2 ? `${each}px` : `minmax(0, ${each}fr)`)).join(" "),
    );
    announce();
  };
  const restore = (): void => {
    grid.style.removeProperty(`--${axis}`);
    announce();
  };

  const [back, forth] = isUpright ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"];
  const steps = { [back]: -STEP_PIXELS, [forth]: STEP_PIXELS, Home: -Infinity, End: Infinity };
  divider.addEventListener("keydown", (event) => {
    const step = steps[event.key];
    if (event.altKey || event.metaKey || (step === undefined && event.key !== "Enter")) return;
    event.preventDefault();
    if (step === undefined) restore();
    else move(tracks(), step);
  });
  divider.addEventListener("pointerdown", (down) => {
    if (down.button !== 0) return;
    const start = tracks();
    down.preventDefault();
    divider.setPointerCapture(down.pointerId);
    divider.onpointermove = ({ x, y }) => move(start, isUpright ? x - down.x : y - down.y);
  });
  divider.addEventListener("lostpointercapture", () => {
    divider.onpointermove = null;
  });
  divider.addEventListener("dblclick", restore);
  divider.addEventListener("focus", announce);
}
