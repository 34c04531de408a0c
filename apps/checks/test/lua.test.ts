// The Lua example, with luaparse as the oracle. LUA_FILES may list folders of real Lua files, separated as in PATH.

import { readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { commentsOf, print, select, tokensOf } from "@patois/parser/tree";
import luaparse from "luaparse";
import { describe, expect, test } from "vitest";
import { format } from "../../../examples/lua/format.js";
import { lint } from "../../../examples/lua/lint.js";
import { lua } from "../../../examples/lua/parser.js";
import { rename } from "../../../examples/lua/rename.js";
import { localsOf } from "../../../examples/lua/scopes.js";

const EXAMPLE = fileURLToPath(new URL("../../../examples/lua", import.meta.url));
const FOLDERS = [EXAMPLE, ...(process.env.LUA_FILES?.split(delimiter) ?? [])];
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".lua"))
    .map((name) => join(folder, name));

/** Our selectors for luaparse's types of node. */
const TYPES = {
  binary: ["BinaryExpression", "LogicalExpression"],
  unary: ["UnaryExpression"],
  call: ["CallExpression", "TableCallExpression", "StringCallExpression"],
  index: ["IndexExpression"],
  table: ["TableConstructorExpression"],
  NUMBER: ["NumericLiteral"],
  "STRING, LONG_STRING": ["StringLiteral"],
  "function, local_function, lambda": ["FunctionDeclaration"],
  "if, while, repeat, do": ["IfStatement", "WhileStatement", "RepeatStatement", "DoStatement"],
  "for, for_in": ["ForNumericStatement", "ForGenericStatement"],
  "assign, local, call_statement": ["AssignmentStatement", "LocalStatement", "CallStatement"],
};

const sorted = (ranges) => ranges.map(String).sort();
const outline = (tree) => select(tree, "*").map((node) => `${node.name} ${node.children?.length ?? node.value}`);
const comments = (tree) => tokensOf(tree).filter(({ ignored, value }) => ignored && value.trim() !== "");
const values = (tokens) => tokens.map(({ value }) => value);

/** The statements as luaparse reads them. `f "x"` and `f("x")` are one tree to us, so they are made equal here too. */
const meaning = (text) =>
  JSON.stringify(luaparse.parse(text, { luaVersion: "5.3" }).body, (_, node) =>
    node?.type?.endsWith("CallExpression") ? [node.base, [node.argument ?? node.arguments].flat()] : node,
  );

function check(text) {
  const tree = lua.parse(text);
  const nodes = [];
  const options = { luaVersion: "5.3", ranges: true, scope: true, onCreateNode: (node) => nodes.push(node) };
  const chunk = luaparse.parse(text, options);
  for (const [selector, types] of Object.entries(TYPES)) {
    const expected = nodes.filter(({ type }) => types.includes(type)).map(({ range }) => range);
    expect(sorted(select(tree, selector).map(({ start, end }) => [start, end])), selector).toEqual(sorted(expected));
  }
  const own = comments(tree).filter(({ name }) => name !== "SHEBANG");
  expect(values(own)).toEqual(chunk.comments.map(({ raw }) => raw));
  const owned = select(tree, "*").flatMap((node) => Object.values(commentsOf(node)).flat());
  expect(owned.sort((a, b) => a.start - b.start)).toEqual(comments(tree));

  const globals = new Set(nodes.filter(({ isLocal }) => isLocal === false).map(({ range }) => range[0]));
  const uses = new Set(localsOf(tree).flatMap((local) => local.uses));
  const misjudged = select(tree, "variable > NAME").filter((name) => uses.has(name) === globals.has(name.start));
  expect(values(misjudged).filter((name) => name !== "self")).toEqual([]);

  const formatted = format(text);
  expect(outline(lua.parse(formatted))).toEqual(outline(tree));
  expect(values(comments(lua.parse(formatted)))).toEqual(values(comments(tree)));
  expect(format(formatted)).toBe(formatted);

  const printed = print(lua, tree);
  expect(outline(lua.parse(printed))).toEqual(outline(tree));
  expect(meaning(printed)).toEqual(meaning(text));
}

test("the grammar has no warnings", () => expect(lua.warnings).toEqual([]));

describe.each(FOLDERS)("%s", (folder) => {
  test("has Lua files", () => expect(filesIn(folder)).not.toEqual([]));
  test.each(filesIn(folder))("%s", (file) => check(readFileSync(file, "utf8")), 120_000);
});

test.each([
  "x = 1 --[[ a ]] y = 2 --[=[\n]] ]=] z = 3 --[ b",
  "x = -a ^ -b .. c .. d < e == f and not g or - -h // 2 ~ ~i << 1 | j & 0x1.8p1",
  "f 'a' { 1; 2, [ [[k]] ] = 3 } [==[b]==]\n(g)(h):i(...)",
  "::top:: repeat local x = x until x goto top",
  "for i = 1, 2 do local function f(a, ...) return f, a, i end end return i;",
  "if a then elseif b then --\nelse ; end while 1 .. 2 do do break end end",
  "#!/bin/lua\nx = 'a\\z\n  b\\\nc'",
])("%j", check);

test("attributes, which luaparse lacks", () => {
  expect(format("local a<const>,b < close > =1")).toBe("local a <const>, b <close> = 1\n");
});

test("the formatter indents and spaces", () => {
  const text = readFileSync(join(EXAMPLE, "queue.lua"), "utf8");
  const squeezed = text.replace(/^ +/gm, "").replaceAll(" = ", "=").replaceAll("\n\n", "\n\n\n");
  expect(format(squeezed)).toBe(text.replace("(--[[", "( --[["));
  expect(format("f(function()\nx=1+\n2\nend)")).toBe("f(function()\n  x = 1 +\n    2\nend)\n");
});

test("the lint rule finds unused locals", () => {
  const text = "local a, b, _c = 1\nlocal d -- lint: ignore\nlocal function e(p) return a end";
  expect(lint(text).map(({ message }) => message)).toEqual(["'b' is never used", "'e' is never used"]);
});

test("renaming follows scopes, and refuses to change a meaning", () => {
  const text = "local x = x -- x\ndo local y, x = x, 1; f(x, y) end return x.x";
  expect(rename(text, 6, "n")).toBe("local n = x -- x\ndo local y, x = n, 1; f(x, y) end return n.x");
  expect(rename("for i = i, 2 do f(i) end", 4, "n")).toBe("for n = i, 2 do f(n) end");
  expect(() => rename(text, 6, "f")).toThrow("already in use");
  expect(() => rename(text, text.indexOf("y"), "x")).toThrow("already in use");
  expect(() => rename(text, 6, "end")).toThrow("would not be read as one NAME");
  expect(() => rename(text, 10, "n")).toThrow("no local variable");
});
