// The native `_json` module, which does the reading and writing for the classes and options in `json.py`.

import { finish, type Value } from "../../../../index.js";
import { namespace } from "../../kernel/index.js";
import { decode, decodePlainly } from "./decode.js";
import { encode } from "./encode.js";

export function jsonCoreModule(): Map<string, Value> {
  return namespace({
    "encode(value, encoder, plain=, /)": {
      run: (value: Value, encoder: Value, isPlain?: Value) => finish(encode(value, encoder, isPlain)),
      task: encode,
    },
    "decode(text, start, decoder, error, /)": {
      run: (...args: Parameters<typeof decode>) => finish(decode(...args)),
      task: decode,
    },
    "loads(text, error, /)": decodePlainly,
  });
}

export const jsonDecoderSource: string = "from json import JSONDecodeError, JSONDecoder";
export const jsonEncoderSource: string = "from json import JSONEncoder";
