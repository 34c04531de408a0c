import fc from "fast-check";
import { expect, test } from "vitest";
import { GrammarNavigator, grammarSymbols } from "../src/tools/editor/notation.js";

const LIBRARIES = {
  words: 'WORD: /w/\nhidden: WORD\n#inner\nEND: "e" -> -',
  again: '%import "words" (WORD)',
  loop: '%import "loop" (x)',
};

/** A navigator, and the offset of the text's `^`. */
function open(marked) {
  const resolve = (file) => (file in LIBRARIES ? { file, text: LIBRARIES[file] } : undefined);
  return [new GrammarNavigator({ file: "main", text: marked.replace("^", "") }, resolve), marked.indexOf("^")];
}

test.each([
  ['a: ^b\nb: "b"', ["main:2:1"]],
  ['a: b^ ( "open\n$ b: "b"', ["main:2:3"]],
  ['t{x}: ^x\nx: "x"', ["main:1:3"]],
  ['t{x}: x\na: ^x\nx: "x"', ["main:3:1"]],
  ['a: ^b=c\nb: "b"', []],
  ['a: ^B\n#m\nB: "1"\n#n\nB: "2"', ["main:3:1", "main:5:1"]],
  ['%left NEG\na: "-" a %prec ^NEG', ["main:1:7"]],
  ['%import "again" (WORD)\na: ^WORD', ["words:1:1"]],
  ['%import "wo^rds" (WORD)', ["words:1:1"]],
  ['%import "words" (WORD)\nA: "a" -> +^inner', ["words:3:2"]],
  ['%import "words" (WORD)\na: ^hidden', []],
  ['%import "loop" (^x)', []],
  ['%import "\\u{110000}" (^x)', []],
])("the definition in %j", (marked, expected) => {
  const [navigator, offset] = open(marked);
  expect(navigator.definitions(offset).map(({ file, line, col }) => `${file}:${line}:${col}`)).toEqual(expected);
});

test.each([
  ['?^a: a=a "a" -> a // a\nt{a}: a', "z", '?z: a=z "a" -> a // a\nt{a}: a'],
  ["t{^x}: x\nu{x}: x y", "y", "t{y}: y\nu{x}: x y"],
  ['^a: "a"\nt{x}: x', "x", 'x: "a"\nt{x}: x'],
  ['#m\nA: "a" -> +^m\nm: A', "A", '#A\nA: "a" -> +A\nm: A'],
  ['^a: "a"', "a", 'a: "a"'],
  ['^a: "a"', "A_", 'A_: "a"'],
])("renaming in %j to %s", (marked, name, expected) => {
  const [navigator, offset] = open(marked);
  const replace = (text, { start, end }) => text.slice(0, start) + name + text.slice(end);
  expect(navigator.rename(offset, name).spans.reduceRight(replace, marked.replace("^", ""))).toBe(expected);
});

test.each([
  ['a: "^a"', "b", "there is no rule"],
  ["a: ^b", "c", "has no definition"],
  ['^a: "a"', "b c", "is not a name"],
  ['^a: "a"', "B", "would be a terminal"],
  ['^A: "a"', "B_", "would be a rule"],
  ['^a: "a"\nb: "b"', "b", "already used in main"],
  ['^a: "a"\nt{x}: x a', "x", "already used"],
  ['t{^x}: x a\na: "a"', "a", "already used"],
  ["t{^x, y}: x", "y", "already used"],
  ['%indent\n^A: "a"', "_NEWLINE", "already used"],
  ['%import "words" (^WORD)', "END", "already used in words"],
])("renaming in %j to %s is refused", (marked, name, reason) => {
  const [navigator, offset] = open(marked);
  expect(navigator.rename(offset, name).refusal).toContain(reason);
});

test("the symbols of any text are pieces of it, in order", () => {
  const piece = fc.constantFrom(...'a B : { } , " / /* */ // # %import -> = 1 $ 😀 \uFEFF \n \r\n'.split(" "), " ");
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30, size: "max" }), (pieces) => {
      const whole = pieces.join("");
      let last = 0;
      for (const { start, end, text } of grammarSymbols(whole)) {
        expect([start >= last, whole.slice(start, end)]).toEqual([true, text]);
        last = end;
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});
