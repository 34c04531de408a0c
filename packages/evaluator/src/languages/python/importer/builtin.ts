import { spend, type Value } from "../../../index.js";
import { findAttribute, toArray, toIndex, toText, truthy, valueError } from "../kernel/index.js";
import { findMember, importModule, publicMembers, resolveName } from "./import.js";

/** `__import__`. Without a `fromlist` it returns the module that the first part of the name stands for. */
export function importByName(
  name: Value,
  globals: Value = null,
  _locals?: Value,
  fromlist: Value = null,
  level: Value = 0,
): Value {
  const [path, dots] = [toText(name, "__import__() argument 1"), toIndex(level)];
  if (dots < 0) valueError("level must be >= 0");
  const members = truthy(fromlist) ? toArray(fromlist).map((item) => toText(item, "Item in ``from list''")) : [];
  spend(members.length);
  const module = importModule(resolveName(path, dots, globals), members);
  if (members.length === 0) return importModule(resolveName(path.split(".", 1)[0]!, dots, globals));
  if (findAttribute(module, "__path__") === undefined) return module;
  for (const member of members) {
    if (member === "*") publicMembers(module);
    else findMember(module, member);
  }
  return module;
}
