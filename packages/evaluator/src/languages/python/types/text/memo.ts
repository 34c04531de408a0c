// Programs use a few formats over and over, so each sandbox keeps what it parsed from the short ones.
// The table is small, so the caller's charge for a format must cover parsing it again.

import { allocate } from "../../../../index.js";
import { perSandbox } from "../../kernel/index.js";

const MAX_LENGTH = 256;
const MAX_ENTRIES = 256;

/** A table, for each sandbox, from a format's text to what was parsed from it. */
export class FormatMemo<Parsed> {
  private readonly table = perSandbox(() => new Map<string, Parsed>());

  /** Whether a text is short enough to be kept. */
  static keeps(text: string): boolean {
    return text.length <= MAX_LENGTH;
  }

  get(text: string): Parsed | undefined {
    return FormatMemo.keeps(text) ? this.table().get(text) : undefined;
  }

  /** Returns `parsed`. */
  keep(text: string, parsed: Parsed): Parsed {
    if (!FormatMemo.keeps(text)) return parsed;
    const table = this.table();
    if (table.size >= MAX_ENTRIES) table.clear();
    allocate(160 + 32 * text.length);
    table.set(text, parsed);
    return parsed;
  }
}
