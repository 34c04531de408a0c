# `open` and the primitives under `os`, which need no library.
import posix


def attempt(action, *args):
    try:
        print(action(*args))
    except OSError as error:
        print(type(error).__name__, error)


posix.mkdir("work")
with open("work/a.txt", "w", encoding="utf-8") as file:
    print(file.write("één\ntwee\n"), file.tell())
with open("work/a.txt", "a+", encoding="utf-8") as file:
    file.write("drie")
    file.seek(0)
    print(file.readline(), list(file))
with open("work/a.txt", "r+b") as file:
    print(file.peek(1)[:2], file.read(5), file.seek(1, 1), file.write(b"TW"), file.truncate(10), file.seek(0), file.read())

attempt(open, "work/a.txt", "x")
attempt(open, "work/missing")
attempt(open, "work")
attempt(posix.mkdir, "work")
attempt(posix.rmdir, "work")
attempt(posix.listdir, "work/a.txt")

posix.mkdir("work/inner")
posix.rename("work/a.txt", "work/inner/b.txt")
posix.symlink("inner/b.txt", "work/link")
print(sorted(posix.listdir("work")), posix.readlink("work/link"), posix.stat("work/link").st_size)
print(sorted((entry.name, entry.is_dir(), entry.is_file(), entry.is_symlink()) for entry in posix.scandir("work")))
posix.utime("work/link", (1, 2))
posix.chmod("work/link", 0o600)
status = posix.stat("work/inner/../link")
print(status.st_mtime, oct(status.st_mode), posix.access("work/link", 4), posix.access("work/none", 0))

descriptor = posix.open("work/link", posix.O_RDWR)
print(posix.lseek(descriptor, 6, 0), posix.read(descriptor, 2), posix.write(descriptor, b"!!!"), posix.fstat(descriptor).st_size)
posix.close(descriptor)
attempt(posix.read, descriptor, 1)

for path in ("work/link", "work/inner/b.txt"):
    posix.unlink(path)
for path in ("work/inner", "work"):
    posix.rmdir(path)
attempt(posix.stat, "work")
