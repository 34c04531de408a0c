import { readFileSync } from "node:fs";
import { createParser, type Parser } from "@patois/parser";

/** The Debian package whose Lua files are the input. */
export const LUA_PACKAGE = "nmap-common";
export const LUA_FOLDER = "/usr/share/nmap/nselib";

/** The grammar of the Lua example. Its path is relative to `src`, or to the bundle in `dist`. */
export function luaParser(): Parser {
  return createParser(readFileSync(new URL("../../../examples/lua/lua.patois", import.meta.url), "utf8"));
}
