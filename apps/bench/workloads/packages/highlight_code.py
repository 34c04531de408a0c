import zlib

from pygments import highlight
from pygments.formatters.html import HtmlFormatter
from pygments.lexers.python import PythonLexer

ROUNDS = 95
CODE = '''
@cached
class Shape{n}(Base):
    """A shape with {n} sides."""

    def area(self, scale=1.5e3, *rest):  # in square metres
        if self.sides > 0x{n} and not rest:
            raise ValueError(f"bad {{self.sides!r}}: %d\\n" % {n})
        return sum(len(side) ** 2 for side in self.edges['outer'])
'''
digest = 0
for turn in range(ROUNDS):
    code = "".join(CODE.format(n=turn * 20 + n) for n in range(20))
    digest = zlib.crc32(highlight(code, PythonLexer(), HtmlFormatter()).encode(), digest)
print(digest)
