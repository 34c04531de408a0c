// Real files, against the hand-written parsers that a user would otherwise pick.
//
// The peers' trees differ from ours, so each side only counts one kind of node. Patois visits all its nodes to do so.
// The peers need no walk and record no positions, but they make an object for each node and decode literals.

import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Tree } from "@patois/parser";
import { parse as parseGraphql } from "graphql";
import luaparse from "luaparse";
import { inProcess } from "../clock.js";
import { graphqlParser } from "../graphql.js";
import { LUA_FOLDER, LUA_PACKAGE, luaParser } from "../lua.js";
import { useOtherGrammars } from "../other-grammars.js";
import type { Row } from "../row.js";

const LUAC = "/usr/bin/luac5.4";

export const handWrittenRows: readonly Row[] = [
  {
    name: "Nmap's Lua library, against a hand-written parser",
    target: 1,
    prepare() {
      if (!existsSync(LUA_FOLDER) || !existsSync(LUAC)) return { skipped: `it needs ${LUA_PACKAGE} and lua5.4` };
      useOtherGrammars();
      const files = readdirSync(LUA_FOLDER).flatMap((name) => (name.endsWith(".lua") ? join(LUA_FOLDER, name) : []));
      const texts = files.map((file) => readFileSync(file, "utf8"));
      const parser = luaParser();
      const isFunction = (name: string): boolean =>
        name === "function" || name === "local_function" || name === "lambda";
      return {
        patois: inProcess("Patois", () => texts.map((text) => count(parser.parse(text), isFunction))),
        peers: [inProcess("luaparse", () => texts.map(luaparseFunctions))],
        expected: files.map(luacFunctions),
      };
    },
  },
  {
    name: "GitHub's GraphQL schema, against a hand-written parser",
    target: 1,
    prepare() {
      useOtherGrammars();
      const text = readFileSync(new URL("schema.graphql", import.meta.resolve("@octokit/graphql-schema")), "utf8");
      const parser = graphqlParser();
      return {
        patois: inProcess("Patois", () => count(parser.parse(text), (name) => name === "definition")),
        peers: [inProcess("graphql-js", () => parseGraphql(text, { noLocation: true }).definitions.length)],
        expected: text.match(/^(?:(?:type|interface|union|enum|input|scalar) [A-Z_]|directive @)/gm)?.length,
      };
    },
  },
];

function count(tree: Tree, wanted: (name: string) => boolean): number {
  const cursor = tree.cursor();
  let found = 0;
  do if (wanted(cursor.name)) found++;
  while (cursor.next());
  return found;
}

function luaparseFunctions(text: string): number {
  let found = 0;
  luaparse.parse(text, {
    luaVersion: "5.3",
    comments: false,
    onCreateNode({ type }) {
      if (type === "FunctionDeclaration") found++;
    },
  });
  return found;
}

/** How many functions Lua's own compiler lists for a file. */
function luacFunctions(file: string): number {
  const listing = execFileSync(LUAC, ["-l", "-p", file], { encoding: "latin1", maxBuffer: 2 ** 26 });
  return listing.match(/^function </gm)?.length ?? 0;
}
