import { inflateSync } from "fflate";

interface Host {
  readonly Buffer?: { from(text: string, encoding: "base64"): Uint8Array };
  readonly process?: {
    getBuiltinModule?(name: "zlib"): { inflateRawSync(packed: Uint8Array): Uint8Array } | undefined;
  };
}

/** Decodes base 64 and inflates. Node's own zlib is used where there is one, since JavaScript starts far slower. */
export function inflate(encoded: string): Uint8Array {
  const { Buffer, process } = globalThis as Host;
  const zlib = process?.getBuiltinModule?.("zlib");
  // The copy is a plain array, which shares no memory with Node's other buffers.
  if (Buffer !== undefined && zlib !== undefined)
    return new Uint8Array(zlib.inflateRawSync(Buffer.from(encoded, "base64")));
  const binary = atob(encoded);
  const packed = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) packed[i] = binary.charCodeAt(i);
  return inflateSync(packed);
}
