// Random BananaScript. It has no handlers, so values are mostly numbers and a program is several runs in one sandbox.

import { dice } from "./dice.js";

const NAMES = ["a", "b", "c"];
const FUNCTIONS = ["f", "g"];
const NUMBERS = [
  ...["2147483647", "2147483648", "4294967296", "94906267", "9007199254740991", "9007199254740992"],
  ...["18446744073709551616", "0.0", "0.5", "2.0", "1.25", "4503599627370495.5", "9007199254740992.0"],
];

export function randomBanana(seed): string[] {
  const { below, chance, pick, some, weighted } = dice(seed);
  const name = () => (chance(99) ? pick(NAMES) : "maybe");
  const variable = () => (chance(85) ? name() : pick([`xs[${below(2)}]`, 'h["k"]']));
  const block = (depth, around) =>
    `{ ${some(0, 2, () => statement(depth, around)).join(" ")} ${number(depth, around)} }`;
  const lambda = (depth) => `fn(${pick(NAMES)}) ${block(depth, {})}`;

  function test(depth, around) {
    const part = () => number(depth - 1, around);
    return weighted(
      [6, () => `${part()} ${pick(["<", "<=", ">", ">=", "==", "!="])} ${part()}`],
      [depth > 0 ? 3 : 0, () => `(${test(depth - 1, around)} ${pick(["&&", "||"])} ${test(depth - 1, around)})`],
      [depth > 0 ? 1 : 0, () => `!(${test(depth - 1, around)})`],
      [1, () => pick(["true", "false", "null", name()])],
    );
  }

  function number(depth, around) {
    if (depth <= 0) return weighted([6, variable], [4, () => `${1 + below(5)}`], [2, () => pick(NUMBERS)]);
    const part = () => number(depth - 1 - below(2), around);
    const branch = () => block(depth - 1, around);
    const condition = () => `if (${test(depth - 1, around)})`;
    return weighted(
      [24, () => `(${part()} ${pick(["+", "+", "-", "-", "*", "/", "%"])} ${part()})`],
      [3, () => `(-${part()})`],
      [3, () => `(${part()} ${pick(["&&", "||"])} ${part()})`],
      [4, () => `(${test(depth - 1, around)} ? ${part()} : ${part()})`],
      [8, () => `(${condition()} ${branch()} ${chance(30) ? `else ${condition()} ${branch()} ` : ""}else ${branch()})`],
      [10, () => `(${variable()} ${pick(["=", "=", "+=", "-=", "*=", "/=", "%="])} ${part()})`],
      [4, () => `(${variable()}${pick(["++", "--"])})`],
      [5, () => `${pick(FUNCTIONS)}(${part()})`],
      [4, () => `(${lambda(depth - 1)})(${part()})`],
      [2, () => `[${part()}, ${part()}][${below(2)}]`],
      [2, () => `map([${part()}, ${part()}], ${lambda(depth - 1)})[1]`],
      [2, () => `len("x\${${part()}}")`],
      [2, () => `pause(${part()})`],
      [1, () => (chance(30) ? pick(['"s"', "null", "0", "xs", "f()", "a(1)"]) : part())],
    );
  }

  function statement(depth, around) {
    const value = () => number(depth - 1, around);
    const body = () => block(depth - 1, { loop: true });
    const nests = depth > 0 ? 1 : 0;
    const perhaps = (jump) => (chance(75) ? `if (${test(depth - 1, around)}) { ${jump} };` : jump);
    return weighted(
      [6, () => `puts(${value()});`],
      [5, () => `let ${name()} = ${value()};`],
      [4, () => `${value()};`],
      [1, () => perhaps(`let ${pick([...NAMES, "maybe"])} = ${value()};`)],
      [1, () => perhaps(`return ${value()};`)],
      [around.loop ? 5 : 0, () => perhaps(pick(["break;", "continue;"]))],
      [2 * nests, () => `${pick(["let ", ""])}${pick(FUNCTIONS)} = ${lambda(depth - 1)};`],
      [2 * nests, (i = `i${depth}`) => `let ${i} = 0; while ((${i} += 1) < 7) ${body()};`],
      [nests, () => `while (${test(depth - 1, {})}) ${body()};`],
      [2, () => pick(['h = {"j": 1, "k": 2};', 'h = {0: 1, "k": 3};', 'delete(h, "k"); h["k"] = 4;', "puts(h);"])],
      [2 * nests, () => `for (${pick(NAMES)} in ${pick(["xs", "range(3)", `[${value()}, 2]`])}) ${body()};`],
      [
        nests,
        () =>
          `let down = fn(n, a) { ${statement(depth - 1, {})} if (n < 1) { a } else { ${pick(["", "return ", "1 + "])}down(n - 1, ${number(depth - 1, {})}) } }; puts(down(6, 1));`,
      ],
    );
  }

  const setUp = `let a = 1; let b = 2; let c = 3; let xs = [4, 5]; let h = {"k": 6}; let f = fn(a) { a + b }; let g = f;`;
  const entry = () => (chance(50) ? `${statement(4, {})}\n${number(3, {})}` : `(fn(a, b) ${block(3, {})})(7, 8)`);
  return [setUp, ...some(3, 5, entry), "[a, b, c, xs, h]"];
}
