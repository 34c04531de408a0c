import type { AnyTarget, Block, For, Lambda, Start, Node as Syntax } from "@patois/parser/banana";
import {
  ir,
  type Lower,
  type Lowerings,
  lowerTree,
  type Native,
  type Node,
  numbers,
  type Purpose,
} from "../../index.js";
import { withoutArray } from "./builtins/collections.js";
import { iterate } from "./iteration.js";
import { lowerString, plainText } from "./lower-string.js";
import { binary, getField, getIndex, makeHash, negate, setField, setIndex } from "./operators.js";
import { isName, structMaker } from "./struct.js";

type Statement = Block["fields"]["statements"][number];

function lambda({ fields }: Lambda, lower: Lower<Syntax>, name?: string): Node {
  const parameters = fields.parameters.map(({ value }) => value);
  return ir.fn(parameters, lower(fields.body), { name, info: parameters });
}

function operatorOf(symbol: string): Native {
  return binary[symbol as keyof typeof binary];
}

function readerFor(key: Syntax): Native {
  const name = plainText(key);
  return isName(name) ? getField(name) : getIndex;
}

function writerFor(key: Syntax): Native {
  const name = plainText(key);
  return isName(name) ? setField(name) : setIndex;
}

/** Reads and writes a name or an element, whose container and key are evaluated just once. */
function update(
  target: AnyTarget,
  lower: Lower<Syntax>,
  body: (read: Node, write: (value: Node) => Node) => Node,
): Node {
  if (target.name === "NAME") return body(lower(target), (value) => ir.at(target, ir.assign(target.value, value)));
  const { key } = target.fields;
  return ir.once(lower(target.fields.target), (container) =>
    ir.once(lower(key), (index) =>
      body(ir.at(target, ir.op(readerFor(key), container, index)), (value) =>
        ir.at(target, ir.op(writerFor(key), container, index, value)),
      ),
    ),
  );
}

function loopSource({ fields: { source } }: For, lower: Lower<Syntax>): Node {
  if (source.name !== "call" || source.fields.callee.name !== "NAME") return lower(source);
  return ir.call(ir.op(withoutArray, lower(source.fields.callee)), source.fields.arguments.map(lower));
}

const lowerings: Lowerings<Syntax> = {
  block: ({ fields: { statements } }, lower) => {
    const items = statements.map((statement) => lower(statement));
    return ir.sequence(statements.at(-1)?.name === "let" ? [...items, ir.constant(null)] : items);
  },
  let: ({ fields: { name, value } }, lower) =>
    ir.define(name.value, value.name === "lambda" ? ir.at(value, lambda(value, lower, name.value)) : lower(value)),
  return: ({ fields: { value } }, lower) => ir.return(value && lower(value)),
  while: ({ fields }, lower) => ir.while(lower(fields.test), lower(fields.body)),
  for: (node, lower) => {
    const { name, source, body } = node.fields;
    return ir.each(name.value, ir.at(source, ir.op(iterate, loopSource(node, lower))), lower(body));
  },
  break: ir.break,
  continue: ir.continue,

  assignment: (node, lower) => {
    const { target, operator, value } = node.fields;
    if (operator.value === "=" && target.name === "index") {
      const { key } = target.fields;
      return ir.at(target, ir.op(writerFor(key), lower(target.fields.target), lower(key), lower(value)));
    }
    return update(target, lower, (read, write) =>
      write(
        operator.value === "=" ? lower(value) : ir.at(node, ir.op(operatorOf(operator.value[0]!), read, lower(value))),
      ),
    );
  },
  postfix: ({ fields: { target, operator } }, lower) =>
    update(target, lower, (read, write) =>
      ir.once(read, (old) => ir.sequence([write(ir.op(operatorOf(operator.value[0]!), old, ir.constant(1))), old])),
    ),
  conditional: ({ fields }, lower) => ir.if(lower(fields.test), lower(fields.consequent), lower(fields.alternate)),
  logical: ({ fields: { left, operator, right } }, lower) =>
    (operator.value === "&&" ? ir.and : ir.or)(lower(left), lower(right)),
  binary: ({ fields: { left, operator, right } }, lower) =>
    ir.op(operatorOf(operator.value), lower(left), lower(right)),
  prefix: ({ fields: { operator, operand } }, lower) =>
    operator.value === "!" ? ir.not(lower(operand)) : ir.op(negate, lower(operand)),
  call: ({ fields }, lower) => ir.call(lower(fields.callee), fields.arguments.map(lower)),
  index: ({ fields: { target, key } }, lower) => ir.op(readerFor(key), lower(target), lower(key)),
  if: ({ fields: { test, consequent, alternate } }, lower) =>
    ir.if(lower(test), lower(consequent), alternate && lower(alternate)),

  array: ({ fields }, lower) => ir.list(fields.items.map(lower)),
  hash: ({ fields: { pairs } }, lower) =>
    ir.op(
      structMaker(pairs.map(({ fields }) => plainText(fields.key))) ?? makeHash,
      ir.list(pairs.flatMap(({ fields }) => [lower(fields.key), lower(fields.value)])),
    ),
  lambda,
  true: () => ir.constant(true),
  false: () => ir.constant(false),
  null: () => ir.constant(null),
  NAME: ({ value }) => ir.get(value),
  INTEGER: ({ value }) => ir.constant(numbers.parseInteger(value)),
  FLOAT: ({ value }) => ir.constant(numbers.float(Number(value))),
  string: lowerString,
};

/** Whether it is there only to print, so that a REPL need not show its `null` too. */
function isPrinting(statement: Statement): boolean {
  if (statement.name !== "call") return false;
  const { callee } = statement.fields;
  return callee.name === "NAME" && (callee.value === "puts" || callee.value === "print");
}

export function lowerProgram(program: Start, purpose: Purpose): Node {
  const { statements } = program.fields;
  const items = statements.map((statement) => lowerTree<Syntax>(statement, lowerings));
  const last = statements.at(-1);
  if (last === undefined || ["let", "while", "for"].includes(last.name)) items.push(ir.nothing());
  else if (purpose === "echo" && isPrinting(last)) {
    items.push(ir.once(items.pop()!, (result) => ir.if(ir.same(result, ir.constant(null)), ir.nothing(), result)));
  }
  return ir.sequence(items);
}
