import { createParser, type Parser } from "@patois/parser";

// GraphQL's type system and its operations, except the shorthand for a query.
// No word is reserved, so `_name` lists the keywords too.
const GRAMMAR = String.raw`
start: definition+
definition: _operation | _fragment | _description? _type_system | "extend" _type_system

_operation: ("query" | "mutation" | "subscription") _name? ("(" variable_definition+ ")")? directive* selections
_fragment: "fragment" _name "on" named_type directive* selections
variable_definition: variable ":" _type ("=" _value)? directive*
selections: "{" _selection+ "}"
_selection: (_name ":")? _name _arguments? directive* selections? -> field
          | "..." NAME directive* -> spread
          | "..." ("on" named_type)? directive* selections -> inline_fragment

_type_system: "schema" directive* "{" (_name ":" named_type)+ "}" -> schema
            | "scalar" _name directive* -> scalar
            | ("type" | "interface") _name _interfaces? directive* ("{" field_definition+ "}")? -> object_type
            | "union" _name directive* ("=" "|"? named_type ("|" named_type)*)? -> union
            | "enum" _name directive* ("{" enum_value+ "}")? -> enum
            | "input" _name directive* ("{" input_value+ "}")? -> input
            | "directive" "@" _name _parameters? "repeatable"? "on" "|"? NAME ("|" NAME)* -> directive_definition
_interfaces: "implements" "&"? named_type ("&" named_type)*
field_definition: _description? _name _parameters? ":" _type directive*
_parameters: "(" input_value+ ")"
input_value: _description? _name ":" _type ("=" _value)? directive*
enum_value: _description? _name directive*
_description: STRING | BLOCK_STRING

_type: named_type | list_type | (named_type | list_type) "!" -> non_null_type
named_type: _name
list_type: "[" _type "]"
directive: "@" _name _arguments?
_arguments: "(" argument+ ")"
argument: _name ":" _value
variable: "$" _name
_value: variable | NUMBER | STRING | BLOCK_STRING | _name | "[" _value* "]" -> list | "{" argument* "}" -> object
_name: NAME | word=("query" | "mutation" | "subscription" | "fragment" | "on" | "extend" | "schema" | "scalar" | "type"
     | "interface" | "union" | "enum" | "input" | "directive" | "repeatable" | "implements") -> keyword

NAME: /[A-Za-z_]\w*/
NUMBER: /-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/
STRING: /"([^"\\\r\n]|\\["\\\/bfnrt]|\\u[\da-fA-F]{4})*"/
BLOCK_STRING: /"""(\\"""|[^])*?"""/
%ignore /[ \t\r\n,]+/ /#[^\r\n]*/
`;

export function graphqlParser(): Parser {
  return createParser(GRAMMAR);
}
