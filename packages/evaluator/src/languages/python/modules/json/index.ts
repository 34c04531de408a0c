// The native `_json` module, which does the reading and writing for the classes and options in `json.py`.

import { finish, type Value } from "../../../../index.js";
import { namespace } from "../../kernel/index.js";
import { decode, decodePlainly } from "./decode.js";
import { encode, encoding } from "./encode.js";

export function jsonCoreModule(): Map<string, Value> {
  return namespace({
    "encode(value, encoder, plain=, /)": { run: encode, task: encoding },
    "decode(text, start, decoder, error, /)": {
      run: (...args: Parameters<typeof decode>) => finish(decode(...args)),
      task: decode,
    },
    "loads(text, error, /)": decodePlainly,
  });
}

export const jsonDecoderSource: string = "from json import JSONDecodeError, JSONDecoder";
export const jsonEncoderSource: string = "from json import JSONEncoder";
