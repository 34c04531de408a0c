# An AVL tree whose keys compare through special methods.
ROUNDS = 80


class Version:
    __slots__ = ("major", "minor")

    def __init__(self, major, minor):
        self.major = major
        self.minor = minor

    def __eq__(self, other):
        return self.major == other.major and self.minor == other.minor

    def __lt__(self, other):
        return self.major < other.major or (self.major == other.major and self.minor < other.minor)


class Node:
    def __init__(self, key):
        self.key = key
        self.left = self.right = None
        self.height = 1

    @property
    def lean(self):
        return height(self.left) - height(self.right)

    def refresh(self):
        self.height = 1 + max(height(self.left), height(self.right))
        return self

    def turn_right(self):
        top = self.left
        self.left = top.right
        top.right = self.refresh()
        return top.refresh()

    def turn_left(self):
        top = self.right
        self.right = top.left
        top.left = self.refresh()
        return top.refresh()


def height(node):
    return node.height if node else 0


def insert(node, key):
    if node is None:
        return Node(key)
    if key == node.key:
        return node
    if key < node.key:
        node.left = insert(node.left, key)
    else:
        node.right = insert(node.right, key)
    if node.lean > 1:
        if node.left.lean < 0:
            node.left = node.left.turn_left()
        return node.turn_right()
    if node.lean < -1:
        if node.right.lean > 0:
            node.right = node.right.turn_right()
        return node.turn_left()
    return node.refresh()


seed, total = 1, 0
for _ in range(ROUNDS):
    root = None
    for _ in range(2000):
        seed = seed * 48271 % 2147483647
        root = insert(root, Version(seed % 60, seed // 60 % 60))
    total += root.height + root.key.minor
print(total)
