// F-strings, and the values that a REPL shows.

import { currentRealm, type Native, native, type Value } from "../../../index.js";
import { fromSys } from "../importer/state.js";
import { call1, chargeText, repr, str } from "../kernel/index.js";
import { ascii } from "../types/str.js";
import { formatValue } from "../types/text/fields.js";

export const conversions: Readonly<Record<"r" | "s" | "a", Native>> = {
  r: native("!r", repr),
  s: native("!s", str),
  a: native("!a", (value: Value) => ascii(value)),
};

export const formatField: Native = native("format", formatValue);

export const joinText: Native = native("join", (parts: string[]) => {
  let length = 0;
  for (let i = 0; i < parts.length; i++) length += parts[i]!.length;
  chargeText(length);
  let text = "";
  for (let i = 0; i < parts.length; i++) text += parts[i]!;
  return text;
});

export const display: Native = native("display", (value: Value) => {
  const hook = fromSys("displayhook", () => null);
  if (hook !== null) call1(hook, value);
  else if (value !== null) currentRealm().write(`${repr(value)}\n`);
  return null;
});
