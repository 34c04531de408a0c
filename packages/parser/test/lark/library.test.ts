import { expect, test } from "vitest";
import { createLarkParser } from "../../src/lark.js";

function tokens(module: string, names: string, text: string) {
  const grammar = `start: (${names.replaceAll(",", "|")})+\n%import ${module} (${names})\n%ignore ";"`;
  return createLarkParser(grammar)
    .tokenize(text)
    .map(({ name, value }) => `${name} ${value}`);
}

// The tokens are those of Lark 1.1.5, where the lengths of the regexes decide between overlapping terminals.
test.each([
  ["common", "INT,FLOAT", "1;1.;.5e-3", ["INT 1", "FLOAT 1.", "FLOAT .5e-3"]],
  ["common", "INT,NUMBER,SIGNED_INT", "1;-2", ["NUMBER 1", "SIGNED_INT -2"]],
  ["common", "WORD,CNAME,HEXDIGIT", "ab;1", ["CNAME ab", "HEXDIGIT 1"]],
  ["common", "ESCAPED_STRING", '"a\\"""\\\\"', ['ESCAPED_STRING "a\\""', 'ESCAPED_STRING "\\\\"']],
  ["common", "C_COMMENT,SQL_COMMENT", "/*\n*/--*/", ["C_COMMENT /*\n*/", "SQL_COMMENT --*/"]],
  ["unicode", "WS_INLINE", " \xa0", ["WS_INLINE  \xa0"]],
  ["python", "NAME,STRING,HEX_NUMBER", "é1;Rb'';0x_F", ["NAME é1", "STRING Rb''", "HEX_NUMBER 0x_F"]],
])("%s (%s) splits %j", (module, names, text, expected) => {
  expect(tokens(module, names, text)).toEqual(expected);
});

test("python's literal rules can be imported", () => {
  const parser = createLarkParser("start: number string\n%import python (number, string)");
  expect(parser.parse("1.5'a'").children).toMatchObject([
    { name: "number", children: [{ name: "python__FLOAT_NUMBER" }] },
    { name: "string", children: [{ name: "python__STRING" }] },
  ]);
});
