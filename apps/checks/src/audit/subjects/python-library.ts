// Python with its standard library: that package's native modules, and the uses of others that the search cannot
// guess, since they need a format, a file or an algorithm's name.

import { stdlib } from "@patois/python-stdlib";
import { type Kind, type Operation, SIZES, type Subject } from "../subject.js";
import { methods, moduleMembers, pythonSubject } from "./python.js";

const { items } = SIZES;

const FILES = `
import os
def opened(text, mode, **options):
    path = f"/{len(text)}{mode}"
    with open(path, "w") as file: file.write(text)
    return open(path, mode, **options)
`;

function filled(make: (contents: string) => string): Kind {
  return { small: make('"1"'), large: [make("words"), make("ones")] };
}

/** Values whose methods are audited, each with the statements that it needs. */
const RECEIVERS: readonly (readonly [prelude: string, receiver: Kind])[] = [
  [
    "import array",
    { small: 'array.array("q", [2, 1])', large: ['array.array("q", shuffled)', 'array.array("u", words)'] },
  ],
  [
    "import struct",
    { small: 'struct.Struct("B")', large: [`struct.Struct("${items}q")`, `struct.Struct("s" * ${items})`] },
  ],
  [
    "",
    {
      small: 'memoryview(bytearray(b"1"))',
      large: ["memoryview(bytearray(ones.encode()))", "memoryview(words.encode())[::-1]"],
    },
  ],
  [FILES, filled((contents) => `opened(${contents}, "r+")`)],
  [FILES, filled((contents) => `opened(${contents}, "rb+")`)],
  [FILES, filled((contents) => `opened(${contents}, "rb+", buffering=0)`)],
];

/** Operations named after their forms, which begin with the name of a module. */
function uses(forms: readonly string[], prelude: string = ""): Operation[] {
  return forms.map((form) => ({
    name: form.replace(/\$\d/g, "_"),
    form,
    prelude: `import ${/^\w+/.exec(form)![0]}\n${prelude}`,
  }));
}

const unmetered = { spend: (): void => {}, allocate: (): void => {} };
const DIGESTS = Object.keys((stdlib.modules!._digests!(unmetered) as { sizes: object }).sizes);
const ENCODINGS = ["utf-8", "utf-16", "ascii", "cp1252", "unicode_escape"];

/** Calls that reach native code with operands of the right shape. */
const OPERATIONS: readonly Operation[] = [
  ...uses(DIGESTS.map((name) => `_digests.digest("${name}", $0)`)),
  ...uses(["sha1", "sha512", "sha3_256"].map((name) => `hashlib.pbkdf2_hmac("${name}", $0, b"", $1)`)),
  ...uses([
    "hashlib.sha256($0).copy()",
    "hashlib.shake_128().digest($0)",
    "hashlib.scrypt($0, salt=b'', n=$1, r=2, p=1)",
  ]),
  ...uses([
    `_csv_lines.split($0, " ", '"', True, 10**9)`,
    `_csv_lines.split('"' * $0, ",", '"', False, 10**9)`,
    `_csv_lines.join($0, (",", "\\r\\n", '"', None, 1, True))`,
    `_csv_lines.join([$0], (",", $1, "1", None, 0, True))`,
    '_date_fields.read("2024-02-29T12:30:45.678", "%Y-%m-%dT%H:%M:%S.%f")',
    "_plain_pickle.dumps($0, 4)",
    "_plain_pickle.loads(_plain_pickle.dumps($0, 4))",
    '_plain_pickle.loads(b"\\x80\\x04" + b"}\\x94" * $0 + b".")',
  ]),
  ...uses(["zlib.compress($0)", "zlib.compressobj(zdict=$0).copy()", "zlib.decompressobj(-15, $0).copy()"]),
  // Two letters in no order make deflate's longest searches, and one letter makes its best ratio.
  ...uses(
    ["zlib.compress(coins, 9)", "zlib.compress(coins)", "zlib.decompress(bomb)"],
    "import random\ncoins = bytes(random.choices(b'01', k=8192))\nbomb = zlib.compress(bytes(1 << 20))",
  ),
  ...uses(['unicodedata.normalize("NFKD", $0)', 'unicodedata.normalize("NFC", "\\u0301\\u0323" * $0)']),
  ...uses(['struct.pack(f"{$0}x")', 'struct.calcsize("q" * $0)', 'struct.unpack(f"{len($0)}c", $0)']),
  ...uses(
    ENCODINGS.flatMap((name) => [`codecs.encode($0, "${name}", "replace")`, `codecs.decode($0, "${name}", "replace")`]),
  ),
  ...uses(
    [
      'os.listdir("/many")',
      'os.stat("/many" + "/../many" * $0)',
      'os.truncate("/many/0", $0)',
      'os.rename("/many", "/many")',
    ],
    `os.mkdir("/many")\nfor name in range(${items / 8}): os.close(os.open(f"/many/{name}", os.O_CREAT))`,
  ),
  { name: "open(_).read()", form: 'opened($0, "r").read()', prelude: FILES },
];

/** A value's methods, without those of `object`, which the plain subject has. */
function ownMethods(...args: Parameters<typeof methods>): Operation[] {
  return methods(...args).filter(({ name }) => !name.startsWith("object."));
}

/** CPython's modules hide some built-in ones, so the library is a subject of its own. */
export const pythonLibrarySubject: Subject = {
  ...pythonSubject,
  language: { ...pythonSubject.language, name: "python-library" },
  options: { libraries: [stdlib], files: {} },
  operations: (box) => [
    ...RECEIVERS.flatMap(([prelude, receiver]) => ownMethods(box, receiver, prelude)),
    ...moduleMembers(box, JSON.stringify(Object.keys(stdlib.modules!))).filter(
      ({ receiver }) => receiver === undefined,
    ),
    ...OPERATIONS,
  ],
  methods: undefined,
};
