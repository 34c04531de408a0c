// Prints the places where the general parser chose between readings.

import { printable } from "@patois/lexer";
import { type Parser, writeTree } from "@patois/parser/runtime";

type Ambiguities = ReturnType<Parser["ambiguities"]>;
type Write = (piece: string) => void;

/** Each place, and under it the tree of each reading. The first is the one that was chosen. */
export function writeAmbiguityLines(ambiguities: Ambiguities, file: string, write: Write): void {
  if (ambiguities.length === 0) write(`${printable(file)}: 1 reading\n`);
  ambiguities.forEach(({ start, end, readings }, place) => {
    const { source } = readings[0]!;
    const [from, to] = [start, end].map((offset) => source.position(offset)).map(({ line, col }) => `${line}:${col}`);
    write(`${place > 0 ? "\n" : ""}${printable(file)}:${from}-${to}: ${readings.length} readings\n`);
    readings.forEach((reading, index) => {
      write(`reading ${index + 1}${index === 0 ? " (chosen)" : ""}\n`);
      // A piece never ends inside a line.
      writeTree(reading, "pretty", (piece) => write(piece.replace(/[^\n]+/g, "  $&")));
      write("\n");
    });
  });
}

/** What `parser.ambiguities` returns, as JSON. */
export function writeAmbiguityJson(ambiguities: Ambiguities, write: Write): void {
  write("[");
  ambiguities.forEach(({ start, end, readings }, place) => {
    write(`${place > 0 ? "," : ""}{"start":${start},"end":${end},"readings":[`);
    readings.forEach((reading, index) => {
      if (index > 0) write(",");
      writeTree(reading, "json", write);
    });
    write("]}");
  });
  write("]\n");
}
