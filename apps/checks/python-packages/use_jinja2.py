import asyncio

import jinja2
from jinja2 import meta, sandbox

TEMPLATES = {
    "base": "<title>{% block title %}Shop{% endblock %}</title>\n{% block body %}{% endblock %}",
    "macros": "{% macro price(n, unit='kr') %}{{ '%.2f'|format(n) }} {{ unit }}{% endmacro %}",
    "page": """{% extends "base" %}{% from "macros" import price %}
{% block title %}{{ super() }}: {{ name|title }}{% endblock %}
{% block body %}{% for item in items|sort(attribute="name") if item.cost %}
{{ loop.index }}/{{ loop.length }} {{ item.name }} {{ price(item.cost) }} {{ loop.cycle("odd", "even") }}
{%- else %}none{% endfor %}
{% set total = items|sum(attribute="cost") %}{{ total|round(1) }} {{ items|map(attribute="name")|join(", ") }}
{{ items|tojson }} {{ "a long line of text"|truncate(12) }} {{ "x y"|urlencode }} {{ missing|default("-") }}
{% for key, group in items|groupby("cost") %}{{ key }}={{ group|length }} {% endfor %}{% endblock %}""",
}
ITEMS = [{"name": "pear", "cost": 1.25}, {"name": "<fig>", "cost": 2}, {"name": "air", "cost": 0}]

environment = jinja2.Environment(loader=jinja2.DictLoader(TEMPLATES), autoescape=True)
print(environment.get_template("page").render(name="fruit & nuts", items=ITEMS))
print(sorted(meta.find_undeclared_variables(environment.parse("{{ a + b.c }}{% set d = 1 %}{{ d }}"))))
print(asyncio.run(jinja2.Template("{% for n in range(3) %}{{ n }}{% endfor %}", enable_async=True).render_async()))

for source in "{% if %}", "{{ a.b }}", "{{ 1 / 0 }}", "{{ ().__class__.__name__ }}":
    try:
        sandbox.SandboxedEnvironment().from_string(source).render()
    except Exception as error:
        print(type(error).__name__, error)
