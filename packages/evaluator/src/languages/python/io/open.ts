// `open`, which stacks the layers that a mode asks for.

import { spend, type Value } from "../../../index.js";
import { fspath } from "../files/paths.js";
import {
  asInteger,
  type Builtin,
  builtin,
  toIndex,
  toText,
  typeError,
  typeName,
  unwrap,
  valueError,
} from "../kernel/index.js";
import { Buffered, randomType, readerType, writerType } from "./buffered.js";
import { fileType, RawFile } from "./file.js";
import { BUFFER_SIZE, wrap } from "./stream.js";
import { TextStream, textType } from "./text.js";

function checkMode(mode: string, settings: Readonly<Record<string, Value>>): void {
  if (mode.length > 7 || /[^rwxabt+]|(.).*\1/.test(mode)) valueError(`invalid mode: '${mode}'`);
  if (mode.includes("t") && mode.includes("b")) valueError("can't have text and binary mode at once");
  if (/[rwxa].*[rwxa]/.test(mode)) valueError("must have exactly one of create/read/write/append mode");
  for (const [name, value] of Object.entries(settings)) {
    if (value === null) continue;
    if (typeof unwrap(value) !== "string")
      typeError(`open() argument '${name}' must be str or None, not ${typeName(value)}`);
    if (mode.includes("b")) valueError(`binary mode doesn't take ${name === "newline" ? "a" : "an"} ${name} argument`);
  }
}

function openFile(file: Value, ...rest: (Value | undefined)[]): Value {
  const [given = "r", buffering = -1, encoding = null, errors = null, newline = null, closefd, opener] = rest;
  const [mode, size] = [toText(given, "open() argument 'mode'"), toIndex(buffering)];
  spend(20);
  const name = asInteger(file) === undefined ? fspath(file) : file;
  checkMode(mode, { encoding, errors, newline });
  const isBinary = mode.includes("b");
  if (size === 0 && !isBinary) valueError("can't have unbuffered text I/O");
  const raw = wrap(fileType, new RawFile());
  raw.open(name, mode.replace("t", ""), closefd, opener);
  if (size === 0) return raw.whole;
  try {
    const [reads, writes] = [raw.allows("read"), raw.allows("write")];
    const buffer = wrap(reads && writes ? randomType : reads ? readerType : writerType, new Buffered(reads, writes));
    buffer.open(raw.whole, size > 1 ? size : BUFFER_SIZE);
    if (isBinary) return buffer.whole;
    const text = Object.assign(wrap(textType, new TextStream()), { mode, lineBuffering: size === 1 });
    text.open(buffer.whole, encoding, errors, newline);
    return text.whole;
  } catch (error) {
    raw.close();
    throw error;
  }
}

/** Python's `open`, which is also `io.open`. */
export const open: Builtin = builtin(
  "open(file, mode=, buffering=, encoding=, errors=, newline=, closefd=, opener=)",
  openFile,
);
