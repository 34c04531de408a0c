// The characters of a pattern or a replacement template, and the notation that the two share.

import { characterNamed } from "@patois/parser/python";
import { allocate, spend } from "../../../../../index.js";
import { Mistake } from "./syntax.js";

export const DIGITS = "0123456789";
const OCTAL_DIGITS = "01234567";
const HEX_DIGITS = "0123456789abcdefABCDEF";
const HEX_LENGTHS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };
const CONTROLS: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, "\\": 92 };
const STEPS_PER_CHAR = 3;
const BYTES_PER_CHAR = 128;

export function isIdentifier(name: string): boolean {
  return /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(name);
}

/** The character that a backslash and `letter` stand for, as in `\n`. */
export function controlCode(letter: string): number | undefined {
  return CONTROLS[letter];
}

/** A name as error messages show it. */
export function quoted(name: string): string {
  const escaped = name.replaceAll("\\", "\\\\").replaceAll("\n", "\\n");
  return name.includes("'") && !name.includes('"') ? `"${escaped}"` : `'${escaped.replaceAll("'", "\\'")}'`;
}

export class Reader {
  private readonly chars: readonly string[];
  /** In code points. */
  position = 0;

  constructor(
    text: string,
    readonly isBytes: boolean,
  ) {
    spend(text.length * STEPS_PER_CHAR);
    allocate(text.length * BYTES_PER_CHAR);
    this.chars = [...text];
  }

  /** The next character, with the one after it if it is a backslash. Empty at the end. */
  peek(): string {
    const char = this.chars[this.position] ?? "";
    if (char !== "\\") return char;
    return char + (this.chars[this.position + 1] ?? this.fail("bad escape (end of pattern)"));
  }

  next(): string {
    const token = this.peek();
    if (token !== "") this.position += token[0] === "\\" ? 2 : 1;
    return token;
  }

  sees(options: string): boolean {
    const token = this.peek();
    return token !== "" && options.includes(token);
  }

  accept(char: string): boolean {
    if (this.peek() !== char) return false;
    this.position++;
    return true;
  }

  takeWhile(options: string, most: number = Number.POSITIVE_INFINITY): string {
    let taken = "";
    while (taken.length < most && this.sees(options)) taken += this.next();
    return taken;
  }

  since(start: number): string {
    return this.chars.slice(start, this.position).join("");
  }

  fail(message: string, position: number = this.position): never {
    throw new Mistake(message, position);
  }

  /** Reads up to and over `terminator`. */
  name(terminator: string, what: string = "group name"): string {
    const start = this.position;
    while (this.peek() !== "" && this.peek() !== terminator) this.next();
    const name = this.since(start);
    if (name === "") this.fail(`missing ${what}`);
    if (!this.accept(terminator)) this.fail(`missing ${terminator}, unterminated name`, start);
    return name;
  }

  badName(name: string, start: number): never {
    return this.fail(`bad character in group name ${quoted(name)}`, start);
  }

  /** After a backslash and a digit: a character in octal, or the number of a group. */
  numberedEscape(digit: string): { code: number } | { group: number } {
    const start = this.position - 2;
    if (digit === "0") return { code: this.octal(start) };
    const digits = digit + this.takeWhile(DIGITS, 1);
    if (/^[0-7]{2}$/.test(digits) && this.sees(OCTAL_DIGITS)) return { code: this.octal(start) };
    return { group: Number(digits) };
  }

  /** The character for an escape that has just been read, and whatever digits belong to it. */
  characterEscape(letter: string): number {
    const start = this.position - 2;
    if (letter === "x" || (!this.isBytes && (letter === "u" || letter === "U"))) {
      const digits = this.takeWhile(HEX_DIGITS, HEX_LENGTHS[letter]);
      if (digits.length !== HEX_LENGTHS[letter]) this.fail(`incomplete escape ${this.since(start)}`, start);
      const code = Number.parseInt(digits, 16);
      return code > 0x10ffff ? this.fail(`bad escape ${this.since(start)}`, start) : code;
    }
    if (letter === "N" && !this.isBytes) {
      if (!this.accept("{")) this.fail("missing {");
      const name = this.name("}", "character name");
      return characterNamed(name)?.codePointAt(0) ?? this.fail(`undefined character name ${quoted(name)}`, start);
    }
    if (OCTAL_DIGITS.includes(letter)) return this.octal(start);
    const code = controlCode(letter);
    if (code === undefined && /[a-zA-Z0-9]/.test(letter)) this.fail(`bad escape \\${letter}`, start);
    return code ?? letter.codePointAt(0)!;
  }

  private octal(start: number): number {
    this.takeWhile(OCTAL_DIGITS, start + 4 - this.position);
    const code = Number.parseInt(this.since(start + 1), 8);
    if (code > 0o377) this.fail(`octal escape value ${this.since(start)} outside of range 0-0o377`, start);
    return code;
  }
}
