import array
import contextlib
import copy
import functools
import io
import pathlib
import pickle
import sys

print(int(memoryview(b"x42y")[1:3]), float(memoryview(b"2.5")), int(array.array("B", b"17")))

binary = functools.partial(int, base=2)
binary.note = ["kept"]
for twin in copy.copy(binary), copy.deepcopy(binary), pickle.loads(pickle.dumps(binary)):
    print(twin("101"), twin.keywords, twin.note, twin.note is binary.note)
try:
    binary.__setstate__((int, [], None, None))
except TypeError as error:
    print(error)

for base, value in (float, 1.5), (frozenset, [1]), (tuple, [2]):

    class Labelled(base):
        def __init__(self, value, label=None):
            self.label = label

    print(Labelled(value, label="a") == base(value), Labelled(value, label="b").label)

error = SyntaxError("bad")
error.lineno = 3
print(error)
error.filename = "folder/file.py"
error.msg = "worse"
print(error, SyntaxError("odd", ("a/b.py", None, None, None)))


class Undecided:
    __bool__ = None


try:
    bool(Undecided())
except TypeError as error:
    print(error)

for path in pathlib.PurePosixPath("a/b.py"), b"c.py":
    code = compile(memoryview(b"6 * 7"), path, "eval")
    print(code.co_filename, eval(code))

memory, buffers = bytearray(b"abcd"), []
data = pickle.dumps(pickle.PickleBuffer(memory), 5, buffer_callback=buffers.append)
memory[0] = 65
print(bytes(pickle.loads(data, buffers=buffers)), pickle.loads(pickle.dumps(pickle.PickleBuffer(b"in"), 5)))
print(pickle.PickleBuffer(array.array("H", [1, 2])).raw().tolist())
buffers[0].release()
for wrapper in buffers[0], pickle.PickleBuffer(memoryview(memory)[::2]):
    try:
        wrapper.raw()
    except (ValueError, BufferError) as error:
        print(type(error).__name__)

for name in "apend", "nothing_like_it":
    try:
        getattr([], name)
    except AttributeError:
        with contextlib.redirect_stderr(io.StringIO()) as report:
            sys.__excepthook__(*sys.exc_info())
        print(report.getvalue().splitlines()[-1])
