// The stretches of source text in which a host function's promise is an awaitable: the body of an `async def`, and
// an `await` expression. The lowering notes them, so that a call costs nothing more until it meets a promise.

import type { Source } from "@patois/lexer";
import { spend } from "../../../index.js";

interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** For each source, the regions by their starts, since a text may be lowered many times. */
const regions = new WeakMap<Source, Map<number, { readonly end: number; readonly isAsync: boolean }>>();

/** Notes a region. One that is not asynchronous is the body of a plain `def` inside one that is. */
export function noteRegion({ source, start, end }: Span, isAsync: boolean): void {
  if (!regions.has(source)) regions.set(source, new Map());
  regions.get(source)!.set(start, { end, isAsync });
}

/** Whether the innermost region around `place` is asynchronous. */
export function isInAsyncRegion(place: Span): boolean {
  // The charge is by the text's length, since how many regions are known depends on what other sandboxes have run.
  spend(place.source.text.length / 1024);
  let [innermost, isAsync] = [-1, false];
  for (const [start, region] of regions.get(place.source) ?? [])
    if (start > innermost && start <= place.start && place.end <= region.end)
      [innermost, isAsync] = [start, region.isAsync];
  return isAsync;
}
