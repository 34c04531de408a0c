import { edit, nodeAt, print } from "@patois/parser/tree";
import { lua } from "./parser.js";
import { localsOf } from "./scopes.js";

const useCounts = (locals) => locals.map(({ uses }) => uses.length).join();

/** Renames the local variable at `offset`. Throws if that would change what any name refers to. */
export function rename(text, offset, name) {
  const tree = lua.parse(text);
  const locals = localsOf(tree);
  const chosen = nodeAt(tree, offset);
  const local = locals.find(({ token, uses }) => token === chosen || uses.includes(chosen));
  if (local === undefined) throw new Error("there is no local variable here");

  // `print` refuses anything but one name, such as a keyword.
  const spelt = print(lua, { name: "NAME", value: name });
  const changes = edit(tree);
  for (const token of [local.token, ...local.uses]) changes.replace(token, spelt);
  const result = changes.toString();

  // A use that is captured moves to an inner variable, which then has more uses.
  if (useCounts(localsOf(lua.parse(result))) !== useCounts(locals)) throw new Error(`'${name}' is already in use`);
  return result;
}
