// Line breaks: finding them, translating them, and noting which kinds a text has.

import { strings, type Value } from "../../../index.js";
import { NO_DATA } from "../files/data.js";
import {
  Bytes,
  callMethod,
  chargeText,
  defineType,
  getter,
  Instance,
  PyObject,
  type PyType,
  str,
  subclassFor,
  Tuple,
  toArray,
  toIndex,
  truthy,
  typeError,
  typeName,
  unwrap,
  valueError,
} from "../kernel/index.js";
import { rewrite } from "../types/text/flavour.js";

const ANY_BREAK = /\r\n?|\n/g;
const BREAKS = ["\r", "\n", "\r\n"];

/** The argument `newline`, checked. */
export function toNewline(value: Value, show: (value: Value) => string = str): string | null {
  const newline = unwrap(value);
  if (newline !== null && typeof newline !== "string") typeError(`newline must be str or None, not ${typeName(value)}`);
  return newline === null || newline === "" || BREAKS.includes(newline)
    ? newline
    : valueError(`illegal newline value: ${show(value)}`);
}

/** The offset after the first line break at or after `from`, or -1. */
export function lineEnd(text: string, from: number, newline: string | null): number {
  if (newline === "") {
    ANY_BREAK.lastIndex = from;
    return ANY_BREAK.test(text) ? ANY_BREAK.lastIndex : -1;
  }
  const at = text.indexOf(newline ?? "\n", from);
  return at < 0 ? -1 : at + (newline?.length ?? 1);
}

/** Text with the line breaks that are to be written. */
export function withBreaks(text: string, newline: string | null): string {
  return newline?.startsWith("\r") ? rewrite(text, /\n/g, () => newline) : text;
}

/** What a decoder gave, which must be text. */
export function decodedText(value: Value): string {
  const text = unwrap(value);
  return typeof text === "string" ? text : typeError(`decoder should return a string result, not '${typeName(value)}'`);
}

/** Universal newlines over text that comes in pieces. */
export class NewlineFilter {
  /** Whether a final `\r` is held back, in case `\n` comes next. */
  holdsReturn = false;
  readonly #seen = new Set<string>();

  constructor(private readonly translates: boolean) {}

  filter(piece: string, final: boolean): string {
    let text = this.holdsReturn ? `\r${piece}` : piece;
    this.holdsReturn = !final && text.endsWith("\r");
    if (this.holdsReturn) text = text.slice(0, -1);
    if (!strings.read(text).includes("\r")) {
      if (text.includes("\n")) this.#seen.add("\n");
      return text;
    }
    chargeText(text.length);
    return rewrite(text, /\r\n?|\n/g, (found) => {
      this.#seen.add(found);
      return this.translates ? "\n" : found;
    });
  }

  /** The attribute `newlines`. */
  get seen(): Value {
    const kinds = BREAKS.filter((kind) => this.#seen.has(kind));
    return kinds.length > 1 ? new Tuple(kinds) : (kinds[0] ?? null);
  }
}

class NewlineDecoder extends PyObject {
  readonly type: PyType = newlineDecoderType;
  decoder: Value = null;
  translates: boolean | undefined = undefined;
  #filter: NewlineFilter | undefined;

  get filter(): NewlineFilter {
    return this.#filter ?? valueError("IncrementalNewlineDecoder.__init__() not called");
  }

  start(decoder: Value, translates: boolean): null {
    [this.decoder, this.translates, this.#filter] = [decoder, translates, new NewlineFilter(translates)];
    return null;
  }
}

function stateOf(value: Value): [input: Value, flags: number] {
  const items = unwrap(value) instanceof Tuple ? toArray(value) : [];
  return items.length === 2 ? [items[0]!, toIndex(items[1]!)] : typeError("illegal decoder state");
}

/** `_io.IncrementalNewlineDecoder`. */
export const newlineDecoderType: PyType = /* @__PURE__ */ defineType(
  "IncrementalNewlineDecoder",
  () => ({
    "static __new__(cls, /, *args, **kwargs)": (cls: Value) =>
      new Instance(subclassFor(newlineDecoderType, cls), new NewlineDecoder()),
    "__init__(decoder, translate, errors=)": (self: NewlineDecoder, decoder: Value, translate: Value) =>
      self.start(decoder, truthy(translate)),
    "decode(input, final=)": ({ decoder, filter }: NewlineDecoder, input: Value, final: Value = false) =>
      filter.filter(decodedText(decoder === null ? input : callMethod(decoder, "decode", input, final)), truthy(final)),
    "getstate()": ({ decoder, filter }: NewlineDecoder) => {
      const [input, flags] = decoder === null ? [new Bytes(NO_DATA), 0] : stateOf(callMethod(decoder, "getstate"));
      return new Tuple([input, 2 * flags + Number(filter.holdsReturn)]);
    },
    "setstate(state, /)": ({ decoder, filter }: NewlineDecoder, state: Value) => {
      const [input, flags] = stateOf(state);
      filter.holdsReturn = flags % 2 === 1;
      return decoder === null ? null : callMethod(decoder, "setstate", new Tuple([input, Math.floor(flags / 2)]));
    },
    "reset()": (self: NewlineDecoder) => {
      if (self.filter && self.decoder !== null) callMethod(self.decoder, "reset");
      return self.start(self.decoder, self.translates!);
    },
    newlines: getter((self: NewlineDecoder) => self.filter.seen),
  }),
  { module: "_io" },
);
