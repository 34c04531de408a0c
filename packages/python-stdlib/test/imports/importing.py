import importlib
import importlib.abc
import importlib.machinery
import importlib.metadata
import importlib.resources
import importlib.util
import marshal
import os
import pkgutil
import runpy
import sys
import tempfile

FILES = {
    "shop/__init__.py": "runs = globals().get('runs', 0) + 1",
    "shop/tax.py": "RATE = 25",
    "shop/till/__init__.py": "",
    "shop/prices.txt": "fig 2",
    "shop-1.5.dist-info/METADATA": "Name: shop\nVersion: 1.5\n",
    "loose/part.py": "",
}
top = tempfile.mkdtemp()
for path, text in FILES.items():
    os.makedirs(os.path.dirname(f"{top}/{path}"), exist_ok=True)
    with open(f"{top}/{path}", "w") as file:
        file.write(text)
sys.path.insert(0, top)
sys.dont_write_bytecode = True

print(importlib.import_module(".tax", "shop").RATE, importlib.reload(sys.modules["shop"]).runs)
print(importlib.util.find_spec("shop.till").origin.removeprefix(top), importlib.util.find_spec("absent"))
print([(module.name, module.ispkg) for module in pkgutil.walk_packages([f"{top}/shop"], "shop.")])
print(pkgutil.get_data("shop", "prices.txt"), (importlib.resources.files("shop") / "prices.txt").read_text())
print([entry.name for entry in importlib.resources.files("loose").iterdir()], importlib.metadata.version("shop"))
print(runpy.run_module("loose.part")["__package__"], "tool" in [module.name for module in pkgutil.iter_modules(__import__("json").__path__)])

spec = importlib.util.spec_from_file_location("rates", f"{top}/shop/tax.py")
rates = importlib.util.module_from_spec(spec)
spec.loader.exec_module(rates)
print(rates.__name__, rates.RATE, "rates" in sys.modules, isinstance(spec.loader, importlib.abc.SourceLoader))


class Texts(importlib.abc.MetaPathFinder, importlib.abc.SourceLoader):
    def find_spec(self, name, path, target=None):
        return importlib.util.spec_from_loader(name, self) if name == "made" else None

    def get_filename(self, name):
        return f"/{name}.py"

    def get_data(self, path):
        return b"# coding: cp437\nSIGN = '\x9c'"


sys.meta_path.insert(0, Texts())
import made

print(made.SIGN, made, isinstance(made.__spec__, importlib.machinery.ModuleSpec))

DATA = [None, True, -(2**70), 1.5, 2j, "é", b"b", (1,), {2}, {"k": ...}]
print(marshal.loads(marshal.dumps(DATA)) == DATA, marshal.loads(b"\xdb\x02\x00\x00\x00\xda\x01ar\x01\x00\x00\x00"))
