// A Python program's `# coding:` line. Python's own codecs decode the file, since the web's encodings of the same names
// differ from them: to `TextDecoder`, `latin-1` and `ascii` both mean Windows-1252.

import { createSandbox, type Language } from "@patois/evaluator";
import { PatoisError, Source } from "@patois/lexer";
import { codingComment, encodingNamed } from "../io/decode.js";
import type { Host } from "../io/host.js";
import { type StoredFile, textOf } from "../io/read.js";
import { librariesFor } from "./imports.js";

const DECODE = `
try:
    result = [data.decode(coding), None]
except LookupError:
    result = [None, None]
except ValueError as error:
    result = [None, str(error)]
result`;

/** Reads a Python program from its bytes. @throws PatoisError or UsageError */
export function pythonText(bytes: Uint8Array, path: string, python: Language, host: Host): StoredFile {
  const comment = host.encoding === undefined ? codingComment(bytes) : undefined;
  if (comment === undefined || /^utf[-_]?8(?:[-_]|$)/i.test(comment.name)) return textOf(bytes, path, host.encoding);
  const { name, before, hasMark } = comment;
  const refuse = (problem: string): never => {
    const source = new Source(before + name, textOf(new Uint8Array(), path, undefined).file);
    const span = source.span(before.length, source.text.length);
    throw new PatoisError([
      { severity: "error", code: "bad-coding", message: `SyntaxError: ${problem}`, span, hints: [] },
    ]);
  };
  if (hasMark) refuse(`encoding problem: ${name} with BOM`);
  const limits = { steps: Infinity, memoryBytes: Infinity };
  const box = createSandbox(python, { libraries: librariesFor({}, host), limits });
  const coding = name.replace(/^(latin[-_]1|iso[-_]8859[-_]1|iso[-_]latin[-_]1)[-_].*/i, "$1");
  const [text, problem] = box.run(DECODE, { variables: { data: bytes, coding } }) as (string | null)[];
  if (typeof text === "string") return textOf(Buffer.from(text), path, "utf-8");
  if (typeof problem === "string") refuse(`encoding problem: ${name}: ${problem}`);
  return textOf(bytes, path, encodingNamed(name) ?? refuse(`unknown encoding: ${name}`));
}
