import { readFileSync } from "node:fs";
import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { drawDiagram } from "../src/tools/diagram/index.js";

/** Parses strict XML into a list of elements, each with the origin that its ancestors' transforms give it. */
function elementsOf(xml) {
  const parser = new SaxesParser();
  const all = [];
  const open = [{ x: 0, y: 0, text: "" }];
  parser.on("opentag", ({ name, attributes }) => {
    const [dx = 0, dy = 0] = attributes.transform?.match(/-?[\d.]+/g).map(Number) ?? [];
    open.push({ name, attributes, text: "", x: open.at(-1).x + dx, y: open.at(-1).y + dy });
    all.push(open.at(-1));
  });
  parser.on("text", (text) => {
    open.at(-1).text += text;
  });
  parser.on("closetag", () => open.pop());
  parser.write(xml).close();
  return all;
}

const select = (name, grammar, options = {}) =>
  elementsOf(drawDiagram(grammar, options)).filter((element) => element.name === name);
const words = (grammar, options) => select("text", grammar, options).map(({ text }) => text);
const rowCount = (grammar, options) => new Set(select("text", grammar, options).map(({ y }) => y)).size;

/** Well-formed, with unique ids, working links, and boxes that lie in the picture and clear of each other. */
function expectSound(grammar, options) {
  const elements = elementsOf(drawDiagram(grammar, options));
  const ids = elements.flatMap(({ attributes }) => attributes.id ?? []);
  expect(new Set(ids).size).toBe(ids.length);
  const faults = [];
  let picture = { width: 0, height: 0 };
  let boxes = [];
  for (const { name, attributes, x, y } of elements) {
    if (name === "script" || /NaN|undefined|Infinity/.test(attributes.d ?? "")) faults.push(`bad ${name}`);
    if (attributes.href && !ids.includes(attributes.href.slice(1))) faults.push(`dead link ${attributes.href}`);
    if (name === "svg") [picture, boxes] = [attributes, []];
    if (name !== "rect" || !attributes["stroke-width"]) continue;
    const top = y + Number(attributes.y);
    const box = { x, top, right: x + Number(attributes.width), bottom: top + Number(attributes.height) };
    if (!(x >= 0 && top >= 0 && box.right <= picture.width && box.bottom <= picture.height)) faults.push("clipped");
    if (boxes.some((b) => b.x < box.right && x < b.right && b.top < box.bottom && top < b.bottom)) {
      faults.push("overlap");
    }
    boxes.push(box);
  }
  expect(faults).toEqual([]);
}

test.each([
  ['"a" ("," "a")*', ['"a"', '","']],
  ['a b (("+" | "-") a b)*', ["a", "b", '"+"', '"-"']],
  ['"a" ("," "a")+', ['"a"', '","', '"a"']],
  ['"a" ("," "b")*', ['"a"', '","', '"b"']],
  ['a ("," a) ~ 0..3', ["a", '","', "a", "at most 3 times"]],
  ['a (("x" "y" | "z") a)*', ["a", '"x"', '"y"', '"z"', "a"]],
  ['x=a ("," y=a)*', ["x", "a", '","', "y", "a"]],
  ["a ~ 3 b ~ 2..5 c ~ 0 d ~ 1", ["a", "3 times", "b", "2 to 5 times", "d"]],
  ['"a"i /b+/i @INT -> name', ["A", "/b+/i", "@INT", "→ name"]],
  ['"select"i "order by"i "if" "0x"i "straße"i', ["SELECT", "ORDER BY", '"if"', '"0x"i', '"straße"i']],
  ['list{a, ","}', ['list{a, ","}']],
  ['"<b>&amp;\u0001\u007f\u202e\uffff"', ['"<b>&amp;\\u0001\\u007f\\u202e\\uffff"']],
])("%j reads %j", (body, expected) => {
  expect(words(`start: ${body}`)).toEqual(expected);
});

test.each([
  ['_list{a, ","}', ["a", '","']],
  ['_list{row{a}, ";"}', ["row", '"["', "a", '","', '"]"', '";"']],
  ["_twice{_twice{(a | x)}}", ["a", "x", "a", "x", "a", "x", "a", "x"]],
  ["_endless{a}", ["_endless{a}"]],
  ["_twice{a, b}", ["_twice{a, b}"]],
  [`${"_twice{".repeat(40)}a${"}".repeat(40)}`, [`${"_twice{".repeat(40)}a${"}".repeat(40)}`]],
])("the template in %j is drawn as %j", (body, expected) => {
  const templates =
    '_list{x, sep}: x (sep x)*\nrow{x}: "[" _list{x, ","} "]"\n_twice{x}: x x\n_endless{x}: x _endless{x}?';
  expect(words(`${templates}\nstart: ${body}`).slice(words(templates).length)).toEqual(expected);
});

test("each definition has its text", () => {
  const grammar = '?start: A\n      | (A)\n// Not shown.\nA: ("a")\n#m\nB: "b" -> +m\nC: "c"\n  -> -\n';
  expect(select("pre", grammar).map(({ text }) => text)).toEqual([
    "?start: A\n  | (A)",
    'A: ("a")',
    'B: "b" -> +m',
    'C: "c"\n  -> -',
  ]);
});

test("names link to definitions, but parameters and undefined names do not", () => {
  const links = select("a", 'start: start start | t{A} missing\nt{start}: start A\nA: "a"', {
    format: "svg",
    idPrefix: "x-",
  });
  expect(links.map(({ attributes }) => attributes.href)).toEqual(["#x-start", "#x-start", "#x-A", "#x-A", "#x-A"]);
});

test("labels and groups are shown on request", () => {
  expect(words("start: x=a -> y", { showLabels: false })).toEqual(["a"]);
  expect(select("rect", "start: (a b) c")).toHaveLength(3);
  expect(select("rect", "start: (a b) c", { showGroups: true })).toHaveLength(4);
});

test("choices stack from `vertical` alternatives up, or when they do not fit", () => {
  expect(rowCount("start: a | b | c", { vertical: 3 })).toBe(3);
  expect(rowCount("start: a | b | c", { vertical: 4 })).toBe(1);
  expect(rowCount("start: a | b | c", { vertical: 4, width: 100 })).toBe(3);
});

test("a long sequence wraps within the width", () => {
  const grammar = `start: ${"word ".repeat(40)}`;
  expect(Number(select("svg", grammar, { width: 400 })[0].attributes.width)).toBeLessThanOrEqual(404);
  expect(rowCount(grammar, { width: Infinity })).toBe(1);
});

test("wide characters take two cells and combining marks none", () => {
  const width = (text) => select("rect", `start: "${text}"`)[0].attributes.width;
  expect(width("日本語😀")).toBe(width("abcdefgh"));
  expect(width("e\u0301".repeat(4))).toBe(width("eeee"));
});

test("a page takes extra markup, and an embed has no wrapper or theme", () => {
  const extras = { head: "<link/>", body: "<hr/>" };
  expect(drawDiagram("start: a", extras)).toMatch(/<link\/>\s*<\/head>.*<hr\/>\s*<main>/s);
  const embed = drawDiagram("start: a", { ...extras, embed: true });
  expect(embed).toMatch(/<link\/><hr\/>\s*<section/);
  expect(embed).not.toMatch(/<html|<body|:root/);
  expect(drawDiagram("start: a", { format: "svg", embed: true })).not.toContain("<style");
});

test.each(["notations/patois/notation", "languages/banana/banana", "languages/calc/calc"])(
  "%s is drawn soundly",
  (name) => {
    expectSound(readFileSync(new URL(`../src/${name}.patois`, import.meta.url), "utf8"), {});
  },
);

test("any grammar is drawn soundly with any options", () => {
  const text = fc.oneof(fc.string({ unit: "binary", minLength: 1 }), fc.constantFrom("</svg>", "]]>", "&", "\0"));
  const { body } = fc.letrec((tie) => ({
    primary: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("start", "constructor", "__proto__", "T", "/[<&]/", "@INT"),
      text.map((value) => `"${value.replace(/["\\\n\r]/g, "x")}"`),
      tie("body").map((inner) => `(${inner})`),
    ),
    item: fc
      .tuple(fc.constantFrom("", "", "label="), tie("primary"), fc.constantFrom("", "?", "*", "+", " ~ 2..4"))
      .map((pieces) => pieces.join("")),
    body: fc
      .array(fc.array(tie("item"), { maxLength: 4 }), { minLength: 1, maxLength: 3 })
      .map((alternatives) => alternatives.map((items) => items.join(" ")).join(" | ")),
  }));
  const options = fc.record({
    format: fc.constantFrom("html", "svg"),
    vertical: fc.integer({ min: 1, max: 5 }),
    width: fc.integer({ min: 1, max: 900 }),
    showLabels: fc.boolean(),
    showGroups: fc.boolean(),
    idPrefix: text,
    file: text,
  });
  fc.assert(
    fc.property(body, body, options, (a, b, chosen) => {
      expectSound(`start: ${a}\nconstructor: ${b}\nT: "t"\nT: "u"\n`, chosen);
    }),
    { seed: 1, numRuns: 100 },
  );
});
