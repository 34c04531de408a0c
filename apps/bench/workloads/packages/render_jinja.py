import zlib

from jinja2 import DictLoader, Environment

ROUNDS = 83
TEMPLATES = {
    "base": "<title>{% block title %}Shop{% endblock %}</title><main>{% block body %}{% endblock %}</main>",
    "page": """{% extends "base" %}{% block title %}{{ super() }}: {{ name|title }}{% endblock %}
{% block body %}{% macro money(n) %}{{ "%.2f"|format(n) }}{% endmacro %}
{% for kind, rows in items|groupby("kind") %}<h2>{{ kind|upper }}</h2>
{% for item in rows if item.stock %}<tr class="{{ loop.cycle('odd', 'even') }}"><td>{{ loop.index }}. {{ item.name }}
<td>{{ money(item.price) }}<td>{% if item.stock < 3 %}few{% else %}{{ item.tags|join(", ") }}{% endif %}
{% endfor %}{{ rows|sum(attribute="stock") }}{% endfor %}{% endblock %}""",
}
items = [
    {"name": f"Nuts & bolts <{i}>", "kind": f"k{i % 6}", "price": i * 1.1, "stock": i % 9, "tags": ["steel", f"m{i}"]}
    for i in range(300)
]
digest = 0
for turn in range(ROUNDS):
    page = Environment(loader=DictLoader(TEMPLATES), autoescape=True).get_template("page")
    for name in ("spring sale", "autumn sale"):
        digest = zlib.crc32(page.render(name=name, items=items[turn:]).encode(), digest)
print(digest)
