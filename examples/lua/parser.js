import { readFileSync } from "node:fs";
import { createParser } from "@patois/parser";

/** The parser of Lua 5.4. */
export const lua = createParser(readFileSync(new URL("lua.patois", import.meta.url), "utf8"));
