import type { Value } from "../../../../index.js";
import { errnos } from "../../files/errors.js";
import { Dict } from "../../kernel/index.js";

/** The module `errno`. */
export function errnoModule(): Map<string, Value> {
  const rows = errnos();
  const members = new Map<string, Value>(rows.map(({ code, number }) => [code, number]));
  return members
    .set("EWOULDBLOCK", members.get("EAGAIN")!)
    .set("EOPNOTSUPP", members.get("ENOTSUP")!)
    .set("errorcode", Dict.of(rows.map(({ code, number }) => [number, code])));
}
