from tabulate import tabulate

ROWS = [["fig", 2, 0.5], ["pear\nwilliams", 1200, None], ["梨", -3, 1e-4]]
for style in "simple", "fancy_grid", "html", "latex", "pipe":
    print(tabulate(ROWS, headers=["fruit", "count", "weight"], tablefmt=style, floatfmt=".3f", missingval="?"))
