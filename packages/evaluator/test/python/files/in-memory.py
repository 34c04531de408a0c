# StringIO and BytesIO, which need no library.
from _io import BytesIO, StringIO, TextIOWrapper, BufferedReader


def attempt(action):
    try:
        print(action())
    except (ValueError, TypeError, OSError) as error:
        print(type(error).__name__, error)


text = StringIO("one\ntwo\nthree")
print(text.readline(), text.read(2), text.tell(), text.readlines())
text.seek(4)
print(text.write("TWO"), text.getvalue(), text.truncate(7), list(text), text.seek(0, 2))
text.seek(10)
text.writelines(["a", "b\n"])
print(repr(text.getvalue()), text.readable(), text.writable(), text.seekable())
attempt(lambda: text.seek(-1))
attempt(lambda: text.write(b"x"))
text.close()
attempt(text.getvalue)

for newline in (None, "", "\n", "\r\n"):
    lines = StringIO("a\r\nb\rc\n", newline=newline)
    print(lines.readlines(), repr(lines.newlines))

data = BytesIO(b"ab\ncd")
print(data.readline(), data.read1(1), data.tell(), data.read(), data.seek(-2, 2), data.write(b"XYZ"))
target = bytearray(4)
data.seek(0)
print(data.readinto(target), target, data.truncate(2), data.getvalue(), bytes(data.getbuffer()))
data.seek(4)
data.writelines([b"!", b"\n?"])
data.seek(0)
print(list(data))
attempt(lambda: data.write("x"))
attempt(lambda: data.seek(0, 7))
with data:
    pass
attempt(data.read)

wrapped = TextIOWrapper(BufferedReader(BytesIO("é\r\nü\rz".encode())), encoding="utf-8")
print(wrapped.readline(), wrapped.read(1), wrapped.read(), wrapped.newlines)
