import { commentsOf } from "@patois/parser/tree";
import { lua } from "./parser.js";
import { localsOf } from "./scopes.js";

const isExcused = (statement) => commentsOf(statement).trailing.some(({ value }) => value.includes("lint: ignore"));

/** Warnings about the locals that nothing uses. A name that begins with `_` is exempt, and so is a parameter. */
export function lint(text, file) {
  return localsOf(lua.parse(text, { file }))
    .filter(({ token, uses }) => uses.length === 0 && !token.value.startsWith("_"))
    .filter(({ token }) => !token.parent.fields.parameters?.includes(token) && !isExcused(token.parent))
    .map(({ token }) => ({
      severity: "warning",
      code: "unused-local",
      message: `'${token.value}' is never used`,
      span: token.source.span(token.start, token.end),
      hints: [`remove it, or call it '_${token.value}'`],
    }));
}
