import markdown

TEXT = """\
[TOC]

# Figs & pears

Some *ripe* fruit, **very** `sweet`, from [the market](https://example.com "Market").[^1]
It's "fresh" -- really... <span class="x">raw</span>

1. Wash
2. Slice
    - thinly

> Quoted

<div markdown="1">*inside*</div>

| Fruit | Price |
| :---- | ----: |
| fig   | 2     |

```python
def ripe(fruit):
    return fruit.age > 3
```

Term
:   Meaning

!!! note
    Keep cool.

[^1]: Open on Fridays.
"""

print(markdown.markdown(TEXT))
converter = markdown.Markdown(extensions=["extra", "toc", "smarty", "admonition", "codehilite"])
print(converter.convert(TEXT))
print(converter.toc_tokens)
