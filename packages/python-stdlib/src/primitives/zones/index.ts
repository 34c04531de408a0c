// The `_tzdata` module, which gives `zoneinfo` the IANA time zone database.

import type { Library } from "@patois/evaluator";
import { readFile } from "../../library/files.js";
import { historyOf } from "./history.js";
import { tzifOf } from "./tzif.js";

/** What it costs to compile one of the longest zones. */
const ZONE_STEPS = 20_000;
const ZONE_BYTES = 4096;

/** Each zone in its packed form, by its key and by those of its links. */
let database: ReadonlyMap<unknown, string> | undefined;

function readDatabase(): Map<unknown, string> {
  const text = new TextDecoder().decode(readFile("zoneinfo/tzdata.json") as Uint8Array);
  const { zones, links } = JSON.parse(text) as Record<"zones" | "links", string[]>;
  const table = new Map<unknown, string>(zones.map((zone) => [zone.slice(0, zone.indexOf("|")), zone]));
  for (const [target, key] of links.map((link) => link.split("|"))) table.set(key, table.get(target)!);
  return table;
}

/** Makes the members of `_tzdata`. */
export const zones: NonNullable<Library["modules"]>[string] = ({ spend, allocate }) => {
  database ??= readDatabase();
  const load = (key: unknown): Uint8Array | null => {
    const packed = database!.get(key);
    if (packed === undefined) return null;
    spend(ZONE_STEPS);
    allocate(ZONE_BYTES);
    return tzifOf(historyOf(packed));
  };
  return { keys: [...database.keys()], load };
};
