import { parser } from "@patois/parser/banana";
import { Callable, Closure, defineLanguage, Fault, fail, type Language, Table, type Value } from "../../index.js";
import { builtins } from "./builtins/index.js";
import { lowerProgram } from "./lower.js";
import { HostHash, inspect, typeName } from "./values.js";

function rejectCall(callee: Value, args: Value[]): never {
  if (!(callee instanceof Callable)) fail(`not a function: ${typeName(callee)}`);
  const [min, max] = callee.arity;
  const want = min === max ? `${min}` : max === Number.POSITIVE_INFINITY ? `${min} or more` : `${min} to ${max}`;
  // The book words it one way for functions and another for built-ins.
  const counts =
    callee instanceof Closure ? `: want=${want}, got=${args.length}` : `. got=${args.length}, want=${want}`;
  fail(`wrong number of arguments${counts}`);
}

/** BananaScript: the Monkey language of "Writing an Interpreter in Go". */
export const banana: Language = defineLanguage({
  name: "banana",
  extensions: [".banana", ".monkey"],
  parser,
  lower: lowerProgram,
  builtins,
  numbers: "exact",
  records: (members) => (members === undefined ? new Table() : new HostHash(members)),
  show: inspect,
  adapt: rejectCall,
  unknownName: (name, similar) =>
    new Fault(`identifier not found: ${name}`, similar === undefined ? [] : [`did you mean '${similar}'?`]),
});
