from markdown_it import MarkdownIt

text = "# Figs\n\n*Ripe* [fruit](<https://example.com/é a>) &amp; `code`\n\n| a | b |\n|---|--:|\n| 1 | 2 |\n\n> 1. one\n"
print(MarkdownIt("commonmark").enable("table").render(text))
