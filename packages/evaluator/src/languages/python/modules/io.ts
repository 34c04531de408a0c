import type { Value } from "../../../index.js";
import { bufferedBaseType, ioBaseType, rawBaseType, textBaseType } from "../io/base.js";
import { pairType, randomType, readerType, writerType } from "../io/buffered.js";
import { fileType } from "../io/file.js";
import { bytesStreamType, stringStreamType } from "../io/memory.js";
import { newlineDecoderType } from "../io/newlines.js";
import { open } from "../io/open.js";
import { BUFFER_SIZE, UnsupportedOperation } from "../io/stream.js";
import { textType } from "../io/text.js";
import { exceptionTypes, namespace } from "../kernel/index.js";

/** The module `_io`, on which CPython's `io` is built. */
export function ioModule(): Map<string, Value> {
  const classes = [
    ...[ioBaseType, rawBaseType, bufferedBaseType, textBaseType, UnsupportedOperation],
    ...[fileType, readerType, writerType, randomType, pairType, textType, newlineDecoderType],
    ...[bytesStreamType, stringStreamType, exceptionTypes.get("BlockingIOError")!],
  ];
  return namespace({
    ...Object.fromEntries(classes.map((type) => [type.name, type])),
    DEFAULT_BUFFER_SIZE: BUFFER_SIZE,
    open,
    "open_code(path)": (path: Value) => open.apply([path, "rb"]),
    "text_encoding(encoding, stacklevel=, /)": (encoding: Value) => encoding ?? "utf-8",
  });
}
