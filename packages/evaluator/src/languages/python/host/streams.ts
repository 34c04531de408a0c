// `sys.stdin`, `sys.stdout` and `sys.stderr`: text streams over the first three descriptors.

import type { Value } from "../../../index.js";
import { Buffered, readerType, writerType } from "../io/buffered.js";
import { fileType, RawFile } from "../io/file.js";
import { wrap } from "../io/stream.js";
import { TextStream, textType } from "../io/text.js";
import { perSandbox } from "../kernel/index.js";

/** The name in `sys` of a standard stream. */
export type StreamName = "stdin" | "stdout" | "stderr";

/** Makes a standard stream without calling a method, so that a program that only prints is charged nothing for it. */
function standardStream(name: StreamName, descriptor: number, errors: string): Value {
  const [reads, mode] = [descriptor === 0, descriptor === 0 ? "r" : "w"];
  const raw = wrap(fileType, new RawFile());
  Object.assign(raw, { descriptor, name: `<${name}>`, mode: `${mode}b`, ownsDescriptor: false });
  const buffer = wrap(reads ? readerType : writerType, new Buffered(reads, !reads));
  buffer.beneath = raw.whole;
  const text = wrap(textType, new TextStream());
  text.setUp("utf-8", errors, "\n");
  const can = { read: reads, write: !reads, seek: false, read1: true };
  return Object.assign(text, { beneath: buffer.whole, can, mode, console: reads ? undefined : raw }).whole;
}

/** The sandbox's standard streams, as they were at the start. */
export const standardStreams: () => Readonly<Record<StreamName, Value>> = perSandbox(() => ({
  stdin: standardStream("stdin", 0, "surrogatepass"),
  stdout: standardStream("stdout", 1, "strict"),
  stderr: standardStream("stderr", 2, "backslashreplace"),
}));
