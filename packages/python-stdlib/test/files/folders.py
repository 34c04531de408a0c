import errno, glob, os, pathlib, shutil, stat, sys, tempfile

def show(action, *args, **kwargs):
    try:
        print(action(*args, **kwargs))
    except (OSError, TypeError, ValueError) as error:
        print(type(error).__name__, error)

os.umask(0o022)
os.makedirs("a/b/c")
pathlib.Path("a/b/one.txt").write_text("one")
os.symlink("b/one.txt", "a/link")
os.symlink("loop", "loop")
os.link("a/b/one.txt", "a/two.txt")
print(sorted(glob.glob("**/*.txt", recursive=True)), sorted(map(str, pathlib.Path("a").rglob("*"))))
print(os.readlink(b"a/link"), open("a/link").read(), os.path.samefile("a/link", "a/two.txt"), os.stat("a/link").st_nlink)
with os.scandir("a") as entries:
    for e in sorted(entries, key=os.fspath):
        print(e, e.path, e.is_dir(), e.is_file(), e.is_symlink(), stat.filemode(e.stat().st_mode), e.inode() > 0)

for action in [os.mkdir, os.rmdir, os.remove, os.listdir, os.readlink, os.chdir]:
    for path in ["missing/x", "a/two.txt/x", "loop/x", "", "x" * 300]:
        show(action, path)
show(os.mkdir, "a")
show(os.rmdir, "a")
show(os.rmdir, "a/link")
show(os.remove, "a")
show(os.readlink, "a")
show(os.rename, "a", "a/b/d")
show(os.rename, "a/two.txt", "a/b")
show(os.rename, "a/b/c", "a/two.txt")
show(os.link, "a", "z")
show(os.utime, "a", 1)

os.utime("a/two.txt", (1.5, 2.25))
os.chmod("a/two.txt", 0o640)
shutil.copytree("a", "copy", symlinks=True)
info = os.stat("copy/two.txt")
print(oct(info.st_mode), info.st_mtime, info.st_mtime_ns, info[8], os.access("copy/two.txt", os.X_OK))
print(shutil.move("copy", "a/b/c"), sorted((top, sorted(files)) for top, _, files in os.walk("a")))
os.truncate("a/two.txt", 5)
os.chdir("a/b")
print(os.path.basename(os.getcwd()), open("../link", "rb").read(), os.path.relpath(os.path.realpath("../link")))
os.chdir("../..")
shutil.rmtree("a")
print(os.listdir())

fd = os.open("raw", os.O_RDWR | os.O_CREAT)
other = os.dup(fd)
os.remove("raw")
print(os.write(fd, b"abcdef"), os.lseek(other, -4, 1), os.read(fd, 2), os.ftruncate(fd, 3), os.fstat(other).st_size)
os.close(fd)
show(os.read, fd, 1)
print(os.fdopen(other).read(), open(os.devnull, "w").write("gone"), len(os.urandom(70000)), os.urandom(8) != os.urandom(8))

reader, writer = os.pipe()
os.set_blocking(reader, False)
with open(reader, "rb") as pipe:
    print(pipe.read(), os.write(writer, b"abc"), os.read(reader, 1), pipe.read(), pipe.seekable(), os.get_blocking(reader))
show(os.write, writer, b"x")
os.closerange(writer, writer + 1)
show(os.fstat, writer)

with tempfile.TemporaryDirectory(dir=".") as folder, tempfile.NamedTemporaryFile("w+", dir=folder) as file:
    print(file.write("kept"), file.seek(0), file.read(), len(os.listdir(folder)))
with tempfile.TemporaryFile(dir=".") as file:
    print(file.write(b"x"), os.listdir())

pathlib.Path("mine.py").write_text("answer = 42")
sys.path.insert(0, os.getcwd())
import mine
print(mine.answer, os.path.isfile(glob.__file__), "def glob" in open(glob.__file__).read())

for args in [(), (1,), (2, "a"), (17, "a", "b"), (21, "a", "b", None, "c"), (11, "a", 5), (999, "a")]:
    error = OSError(*args)
    print(repr(error), error, error.errno, error.filename2, getattr(error, "characters_written", None), error.__reduce__())
print(errno.errorcode[errno.ENOTEMPTY], os.strerror(errno.EXDEV), os.strerror(999), os.terminal_size((80, 24)))
print(os.path.exists(os.devnull), os.path.isfile(os.devnull))
