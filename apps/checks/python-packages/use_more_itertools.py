import more_itertools as more

print(list(more.chunked(range(7), 3)), list(more.windowed("abcd", 2)), list(more.collapse([1, [2, (3, "ab")]])))
print(list(more.distinct_permutations([1, 1, 2])), list(more.set_partitions("abc", 2)), more.nth_product(5, "ab", "xyz"))
items = more.peekable(more.numeric_range(0, 1, 0.25))
print(items.peek(), items[2], list(items), list(more.bucket("a1 b1 a2".split(), key=lambda word: word[0])["a"]))
