from pygments import highlight
from pygments.formatters import get_formatter_by_name
from pygments.lexers import get_lexer_by_name, get_lexer_for_filename

SAMPLES = {
    "python": "@cache\ndef ripe(é: int = 0x1f):\n    return f'{é!r:>4}'  # why\n",
    "javascript": "const ripe = async (n) => /a+/g.test(`${n}`);\n",
    "c": "#include <stdio.h>\nint main(void) { return puts(\"fig\\n\"); }\n",
    "html": "<p class=a>&amp;<style>p { color: #fff }</style></p>\n",
    "sql": "SELECT name FROM fruit WHERE cost > 1.5;\n",
    "yaml": "a:\n  - b: [1, 2]\n",
    "ruby": "puts <<~A\n  #{1 + 2}\nA\n",
}

for name, code in SAMPLES.items():
    print(highlight(code, get_lexer_by_name(name), get_formatter_by_name("html", linenos="inline")))
for name in "terminal256", "latex", "rtf", "svg":
    print(ascii(highlight(SAMPLES["python"], get_lexer_by_name("python"), get_formatter_by_name(name, style="monokai"))))
print(get_formatter_by_name("html").get_style_defs(".code"))
print(get_lexer_for_filename("main.rs").name)
