// An entry as rows of the screen.

import { printable } from "@patois/lexer";
import stringWidth from "fast-string-width";

/** A stretch of the text, and the parameter of its colour's escape sequence. */
export interface Tint {
  readonly start: number;
  readonly end: number;
  readonly color: string;
}

export interface View {
  readonly text: string;
  readonly cursor: number;
  readonly prompts: readonly [first: string, later: string];
  readonly tints: readonly Tint[];
  /** Lines to show beneath the entry. */
  readonly footer: readonly string[];
}

export interface Row {
  /** With its colours. */
  text: string;
  width: number;
  /** Whether its line goes on in the next row. */
  wraps: boolean;
}

export interface Layout {
  readonly rows: readonly Row[];
  readonly cursor: { readonly row: number; readonly column: number };
}

const TAB_WIDTH = 4;
const ASCII = /^[\t -~]*$/;
let segmenter: Intl.Segmenter | undefined;

/** The characters as a person counts them. */
export function graphemes(text: string): string[] {
  if (ASCII.test(text)) return text.split("");
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

export function widthOf(text: string): number {
  if (ASCII.test(text)) return text.length;
  return graphemes(text).reduce((sum, character) => sum + cellsOf(character), 0);
}

/** A terminal gives a spacing mark a cell, and other marks none. */
function cellsOf(character: string): number {
  return Math.min(stringWidth(character.replace(/[\p{Mn}\p{Me}\u200b]/gu, "").replace(/\p{Mc}/gu, " ")), 2);
}

export function layOut({ text, cursor, prompts, tints, footer }: View, columns: number): Layout {
  const rows: Row[] = [];
  let row: Row;
  let pen = "";
  let place = { row: 0, column: 0 };

  const setPen = (color: string): void => {
    if (color !== pen) row.text += `\x1b[${color || "39"}m`;
    pen = color;
  };
  const startRow = (): void => {
    setPen("");
    row = { text: "", width: 0, wraps: false };
    rows.push(row);
  };
  const makeRoom = (width: number): void => {
    if (row.width + width <= columns) return;
    row.wraps = true;
    startRow();
  };
  const markCursor = (width: number): void => {
    makeRoom(Math.max(width, 1));
    place = { row: rows.length - 1, column: row.width };
  };
  const put = (character: string, color: string = "", hasCursor: boolean = false): void => {
    const shown = character === "\t" ? " ".repeat(TAB_WIDTH) : printable(character);
    const cells = shown === character ? [shown] : graphemes(shown);
    if (hasCursor) markCursor(widthOf(cells[0]!));
    for (const cell of cells) {
      const width = widthOf(cell);
      makeRoom(width);
      setPen(color);
      row.text += cell;
      row.width += width;
    }
  };
  const startLine = (plain: string): void => {
    startRow();
    for (const character of graphemes(plain)) put(character);
  };

  let offset = 0;
  let tint = 0;
  for (const line of text.split("\n")) {
    startLine(prompts[offset === 0 ? 0 : 1]);
    for (const character of graphemes(line)) {
      while (tint < tints.length && tints[tint]!.end <= offset) tint++;
      const color = tint < tints.length && tints[tint]!.start <= offset ? tints[tint]!.color : "";
      put(character, color, offset <= cursor && cursor < offset + character.length);
      offset += character.length;
    }
    if (offset++ === cursor) markCursor(1);
  }
  for (const line of footer) startLine(line);
  setPen("");
  return { rows, cursor: place };
}
