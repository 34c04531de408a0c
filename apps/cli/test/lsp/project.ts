// A user's language with `symbols`.

export const SYMBOLS = {
  definitions: "let > .name, function > .name, function > .parameters",
  references: "NAME",
  scopes: "function, block",
};

export const configuration = (symbols) =>
  JSON.stringify({
    version: 1,
    languages: [{ extensions: [".rules"], grammar: "rules.patois", module: "./index.js", symbols }],
  });

export const PROJECT = {
  "patois.json": configuration(SYMBOLS),
  "index.js": "process.exit(3);",
  "rules.patois": String.raw`start: _statement*
_statement: let | function | block | _value ";"
let: "let" name=NAME "=" value=_value ";"
function: "fn" name=NAME "(" (parameters=NAME ("," parameters=NAME)*)? ")" block
block: "{" _statement* "}"
_value: NAME | @INT | call
call: NAME "(" (_value ("," _value)*)? ")"
NAME: /[a-z]+/
%ignore /\s+/
`,
  "a.rules": "let rate = 2;\nfn tax(net) { let due = times(net, rate); due; }\ntax(rate);\n",
};
