import difflib
import zlib

ROUNDS = 79
WORDS = "the tide turns early and every boat waits for light under grey cliffs".split()
digest = 0
for turn in range(ROUNDS):
    old = [" ".join(WORDS[(i * j + i // 13 + turn) % 13] for j in range(7)) + f" {i}\n" for i in range(400)]
    new = [line.replace("boat", "ship") if i % 9 < 3 else line for i, line in enumerate(old) if i % 31]
    changes = [*difflib.unified_diff(old, new), *difflib.ndiff(old, new), *difflib.get_close_matches(new[5], old[:60])]
    digest = zlib.crc32("".join(changes).encode(), digest)
print(digest)
