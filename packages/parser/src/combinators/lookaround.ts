// Parsers that look without taking, anchors, and skipping ahead.

import { ADJACENT, type Context, FAIL } from "./context.js";
import { spell } from "./notation.js";
import { Parser, type Suppressed } from "./parser.js";
import { type Piece, toParser } from "./pieces.js";
import type { Match } from "./recursion.js";

type Test = Parser<Suppressed, undefined>;

function looking(
  text: string,
  piece: Piece,
  holds: (context: Context, pos: number, part: Parser<unknown>) => boolean,
): Test {
  const part = toParser(piece);
  let label: string | undefined;
  const match: Match = (context, pos) => {
    if (holds(context, pos, part)) return context.succeed(pos, undefined);
    label ??=
      text === "followed by"
        ? spell(part)
        : `something ${text.replace("not followed by", "other than")} ${spell(part)}`;
    return context.fail(context.skip(pos), label);
  };
  return new Parser(match, { kind: "lookaround", text }, [part], { isSuppressed: true });
}

/** Positive lookahead: succeeds if `piece` matches here, and consumes nothing. */
export function followedBy(piece: Piece): Test {
  return looking("followed by", piece, (context, pos, part) => context.probe(part, pos) !== FAIL);
}

/** Negative lookahead: succeeds if `piece` does not match here, and consumes nothing. */
export function notFollowedBy(piece: Piece): Test {
  return looking("not followed by", piece, (context, pos, part) => context.probe(part, pos) === FAIL);
}

function isBehind(context: Context, pos: number, part: Parser<unknown>, within: number): boolean {
  const settings = context.settings.with(ADJACENT, ADJACENT);
  const next = context.skip(pos);
  const reach = part.structure.kind === "literal" ? part.structure.text.length : within;
  for (let start = next; start >= Math.max(pos - reach, 0); start--) {
    const end = context.probe(part, start, settings);
    if (end === pos || end === next) return true;
  }
  return false;
}

/** Whether `piece` ends here, having begun at most `within` characters back. */
export function precededBy(piece: Piece, within: number = 64): Test {
  return looking("preceded by", piece, (context, pos, part) => isBehind(context, pos, part, within));
}

/** Negative lookbehind: succeeds where `precededBy` would fail, and consumes nothing. */
export function notPrecededBy(piece: Piece, within: number = 64): Test {
  return looking("not preceded by", piece, (context, pos, part) => !isBehind(context, pos, part, within));
}

function anchor(text: string, find: Match): Test {
  const match: Match = (context, pos) => {
    const end = find(context, pos);
    return end === FAIL ? context.fail(context.skip(pos), text) : context.succeed(end, undefined);
  };
  return new Parser(match, { kind: "assertion", text }, [], { isSuppressed: true });
}

/** Succeeds where only skipped text, such as white space, has come before. */
export const inputStart: Test = anchor("start of input", (context, pos) =>
  pos <= context.skip(context.text[0] === "\uFEFF" ? 1 : 0) ? pos : FAIL,
);

/** Succeeds where only skipped text, such as white space, is left. */
export const inputEnd: Test = anchor("end of input", (context, pos) =>
  context.skip(pos) === context.text.length ? context.text.length : FAIL,
);

/** The next piece stands in the first column. */
export const lineStart: Test = anchor("start of line", (context, pos) => {
  const next = context.skip(pos);
  return context.startsLine(next) ? next : FAIL;
});

/** Takes a line break, or stands at the end of the input. */
export const lineEnd: Test = anchor("end of line", (context, from) => {
  const { settings, text } = context;
  context.settings = settings.with({ spaces: settings.spaces.replace(/[\r\n]/g, "") }, "in line");
  const pos = context.skipFreely(from);
  context.settings = settings;
  if (text.startsWith("\r\n", pos)) return pos + 2;
  return text[pos] === "\n" || text[pos] === "\r" ? pos + 1 : pos === text.length ? pos : FAIL;
});

/** The text up to `target`, less the white space around it. `target` is not taken. What `over` matches is passed whole. */
export function skipTo(target: Piece, { over }: { readonly over?: Piece } = {}): Parser<string, undefined> {
  const [goal, opaque] = [toParser(target), over === undefined ? undefined : toParser(over)];
  const match: Match = (context, from) => {
    const { text } = context;
    let start: number | undefined;
    for (let pos = from; ; ) {
      if (context.probe(goal, pos) !== FAIL) return context.succeed(pos, text.slice(start ?? pos, pos));
      const next = context.skip(pos);
      if (next === text.length) return context.fail(next, spell(goal));
      start ??= next;
      pos = Math.max(opaque ? context.probe(opaque, next) : FAIL, next + (text.codePointAt(next)! > 0xffff ? 2 : 1));
    }
  };
  return new Parser(match, { kind: "lookaround", text: "anything up to" }, [goal]);
}
