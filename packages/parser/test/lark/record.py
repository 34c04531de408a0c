"""Writes Lark's own tree under each input in trees/*.txt. Needs the `lark` package.

A case is `=== title`, a grammar, and inputs: `--- ` and a JSON string, with the tree or `error` on the next line.
The cases in earley.txt are for Lark's default parser, and the others for LALR.
"""

import json
import re
from pathlib import Path

from lark import Lark, Tree
from lark.exceptions import LarkError
from lark.indenter import PythonIndenter

HERE = Path(__file__).parent


def show(node):
    if node is None:
        return "null"
    if isinstance(node, Tree):
        return f"{node.data}({' '.join(map(show, node.children))})"
    return f"{node.type}:{json.dumps(str(node), ensure_ascii=False)}"


def outcome(parser, text):
    try:
        return show(parser.parse(text))
    except LarkError:
        return "error"


def record(case, algorithm):
    head, *inputs = re.split(r"^--- ", case, flags=re.M)
    grammar = head.split("\n", 1)[1]
    postlex = PythonIndenter() if "%declare _INDENT" in grammar else None
    parser = Lark(grammar, parser=algorithm, postlex=postlex, source_path=str(HERE / "imports/main.lark"))
    texts = [entry.split("\n")[0] for entry in inputs]
    return "=== " + head + "".join(f"--- {text}\n{outcome(parser, json.loads(text))}\n" for text in texts)


for path in sorted(HERE.glob("trees/*.txt")):
    cases = re.split(r"^=== ", path.read_text("utf8"), flags=re.M)[1:]
    algorithm = "earley" if path.stem == "earley" else "lalr"
    path.write_text("\n".join(record(case, algorithm) for case in cases), "utf8")
