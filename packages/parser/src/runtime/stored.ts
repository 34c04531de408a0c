// Checking stored tables before they are trusted. The checksum (32-bit FNV-1a over the keys and values) finds
// accidents such as a bad merge, which could otherwise misparse or loop. It is no defence against forgery.

import { PatoisError, Source } from "@patois/lexer";
import { writeLists } from "./lists.js";
import { type FreshTables, GENERAL_VERSION, TABLES_VERSION, type Tables } from "./tables.js";

export function storeTables(fresh: FreshTables): Tables {
  const tables = { ...fresh, lists: writeLists(fresh.lists) };
  return { ...tables, checksum: checksumOf(tables) };
}

/** Checks that tables, or their JSON, are undamaged and of our version, and returns them. @throws PatoisError */
export function openTables(stored: Tables | string, latest: number = TABLES_VERSION): Tables {
  const tables = typeof stored === "string" ? parseJson(stored) : stored;
  checkVersion(tables, latest);
  const { checksum, ...content } = tables;
  // The tables in a generated module have no checksum.
  if (typeof content.lists !== "string" || (checksum !== undefined && checksum !== checksumOf(content)))
    refuse("damaged-tables", "the parser tables are damaged: the checksum is wrong");
  return tables;
}

/** @throws PatoisError */
export function checkVersion(tables: Tables, latest: number = TABLES_VERSION): void {
  if (tables?.version === undefined) refuse("damaged-tables", "these are not parser tables: they have no version");
  if (tables.version === GENERAL_VERSION && tables.general && latest < GENERAL_VERSION)
    refuse("unknown-version", "these tables are for the general parser", "load them with loadGeneralParser");
  if (tables.version !== (tables.general ? GENERAL_VERSION : TABLES_VERSION)) {
    const message = `cannot read parser tables of version ${JSON.stringify(tables.version)}`;
    refuse("unknown-version", `${message}; this runtime reads version ${TABLES_VERSION}`);
  }
}

function parseJson(text: string): Tables {
  try {
    return JSON.parse(text);
  } catch {
    return refuse("damaged-tables", "the parser tables are damaged: they are not JSON");
  }
}

/** The checksum ignores the order of keys, which formatters and databases change. */
function checksumOf(content: object): number {
  let hash = 0x811c9dc5;
  const pending: unknown[] = [content];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value === "object" && value !== null) {
      const entries = Object.entries(value).filter(([, item]) => item !== undefined);
      for (const [key, item] of entries.sort(([a], [b]) => (a < b ? -1 : 1))) pending.push(item, key);
    } else {
      const text = `${value}${typeof value}`;
      for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
    }
  }
  return hash >>> 0;
}

function refuse(code: string, message: string, hint: string = "generate the parser again from its grammar"): never {
  const hints = [hint];
  throw new PatoisError([{ severity: "error", code, message, span: new Source("", "parser").span(0), hints }]);
}
