import { printable } from "@patois/lexer";
import type { Token } from "@patois/parser/runtime";
import type { Options } from "../command-line/table.js";
import { Exit } from "../io/exit.js";
import { readBestForm } from "../io/forms.js";
import type { Host } from "../io/host.js";
import { readSubject, type SubjectOperands } from "./subject.js";

export async function main(operands: SubjectOperands, options: Options, host: Host): Promise<Exit> {
  const subject = await readSubject(operands, options, host, "tokens");
  const { parser, file } = subject;
  const tokens = readBestForm(subject, (text) => parser.tokenize(text, { file, start: options.start })).result();
  if (options.format === "json") writeJson(tokens, host);
  else writeTable(tokens, host);
  return Exit.success;
}

function writeJson(tokens: readonly Token[], host: Host): void {
  host.write("[");
  tokens.forEach(({ name, value, start, end, line, col }, index) => {
    host.write(`${index > 0 ? "," : ""}${JSON.stringify({ name, value, start, end, line, col })}`);
  });
  host.write("]\n");
}

function writeTable(tokens: readonly Token[], host: Host): void {
  const place = (token: Token): string => `${token.line}:${token.col}`;
  const placeWidth = tokens.reduce((width, token) => Math.max(width, place(token).length), 0);
  const nameWidth = tokens.reduce((width, token) => Math.max(width, token.name.length), 0);
  for (const token of tokens) {
    const row = `${place(token).padEnd(placeWidth)}  ${token.name.padEnd(nameWidth)}  ${JSON.stringify(token.value)}`;
    host.write(`${printable(row)}\n`);
  }
}
