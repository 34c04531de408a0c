import mistune

print(mistune.html("# Fig\n\n*a* ~~b~~ [c](/é d)[^1]\n\n- x\n  1. y\n\n| a |\n| - |\n| 1 |\n\n[^1]: Note &amp; more\n"))
