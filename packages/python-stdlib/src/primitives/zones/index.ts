// The `_tzdata` module, which gives `zoneinfo` the IANA time zone database.

import type { Library } from "@patois/evaluator";
import { readFile } from "../../files.js";
import type { Database } from "./history.js";
import { tzifOf } from "./tzif.js";

/** What it costs to compile one of the longest zones. */
const ZONE_STEPS = 10_000;
const ZONE_BYTES = 4096;

let database: Database | undefined;

/** Makes the members of `_tzdata`. */
export const zones: NonNullable<Library["modules"]>[string] = ({ spend, allocate }) => {
  database ??= JSON.parse(new TextDecoder().decode(readFile("zoneinfo/tzdata.json") as Uint8Array)) as Database;
  const { zones: table, rules } = database;
  const load = (key: unknown): Uint8Array | null => {
    if (typeof key !== "string" || !Object.hasOwn(table, key)) return null;
    const zone = table[key]!;
    if (typeof zone === "string") return load(zone);
    spend(ZONE_STEPS);
    allocate(ZONE_BYTES);
    return tzifOf(zone, rules);
  };
  return { keys: Object.keys(table), load };
};
