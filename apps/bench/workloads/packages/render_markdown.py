import zlib

import markdown

ROUNDS = 140
SECTION = """
## Step {n}: mixing *batch {n}*

Weigh **{n} grams** of flour & salt, then see [the table](tables.html#t{n} "Table") or run `mix --speed {n}`.
A second line has an ![image](bowl{n}.png), some <b>inline HTML</b> and \\*escapes\\*.

1. Sift it
2. Rest it
    * for _an hour_
    * or overnight

> Dough that is __too wet__ will spread.

    oven.heat({n})

| Flour | Water |
| ----- | ----: |
| {n} | 7 |
"""
digest = 0
for turn in range(ROUNDS):
    text = "".join(SECTION.format(n=turn * 10 + n) for n in range(10))
    digest = zlib.crc32(markdown.markdown(text, extensions=["markdown.extensions.tables"]).encode(), digest)
print(digest)
