
from collections import _count_elements


def _is_mapping(source):
    return hasattr(source, "keys") and hasattr(source, "items")


def _count_of(item):
    return item[1]


def _pairs(left, right):
    """Each element of either counter, with both of its counts."""
    for element, count in list(left.items()):
        yield element, count, right[element]
    for element, count in list(right.items()):
        if element not in left:
            yield element, 0, count


def _comparison(holds):
    def compare(self, other):
        if not isinstance(other, Counter):
            return NotImplemented
        return holds([(a, b) for _, a, b in _pairs(self, other)])

    return compare


def _operators(combine):
    """An operator on the counts that keeps only positive results, and its form in place."""

    def plain(self, other):
        if not isinstance(other, Counter):
            return NotImplemented
        result = Counter()
        for element, a, b in _pairs(self, other):
            if (count := combine(a, b)) > 0:
                result[element] = count
        return result

    def in_place(self, other):
        for element in list(self) + [element for element in other.keys() if element not in self]:
            if (count := combine(self[element], other.get(element, 0))) > 0:
                self[element] = count
            else:
                del self[element]
        return self

    return plain, in_place


class Counter(dict):
    """A dictionary of counts, in which a missing element counts as zero."""

    __module__ = "collections"

    def __init__(self, iterable=None, /, **counts):
        super().__init__()
        self.update(iterable, **counts)

    def __missing__(self, element):
        return 0

    def __delitem__(self, element):
        if element in self:
            super().__delitem__(element)

    def __reduce__(self):
        return type(self), (dict(self),)

    def __repr__(self):
        if not self:
            return f"{type(self).__name__}()"
        try:
            shown = dict(self.most_common())
        except TypeError:
            shown = dict(self)
        return f"{type(self).__name__}({shown!r})"

    @classmethod
    def fromkeys(cls, iterable, v=None):
        raise NotImplementedError("Counter.fromkeys() is undefined.  Use Counter(iterable) instead.")

    def copy(self):
        return type(self)(self)

    def total(self):
        return sum(self.values())

    def most_common(self, n=None):
        ranked = sorted(self.items(), key=_count_of, reverse=True)
        return ranked if n is None else ranked[: max(n, 0)]

    def elements(self):
        return (element for element, count in self.items() for _ in range(count))

    def update(self, iterable=None, /, **counts):
        if _is_mapping(iterable):
            if self:
                for element, count in iterable.items():
                    self[element] = count + self.get(element, 0)
            else:
                super().update(iterable)
        elif iterable is not None:
            _count_elements(self, iterable)
        if counts:
            self.update(counts)

    def subtract(self, iterable=None, /, **counts):
        if iterable is not None:
            taken = iterable.items() if _is_mapping(iterable) else ((element, 1) for element in iterable)
            for element, count in taken:
                self[element] = self.get(element, 0) - count
        if counts:
            self.subtract(counts)

    def __eq__(self, other):
        if not isinstance(other, Counter):
            return NotImplemented
        return dict.__eq__(self, other) or all(a == b for _, a, b in _pairs(self, other))

    def __pos__(self):
        return Counter.__add__(self, Counter())

    def __neg__(self):
        return Counter.__sub__(Counter(), self)

    __ne__ = _comparison(lambda pairs: not all(a == b for a, b in pairs))
    __le__ = _comparison(lambda pairs: all(a <= b for a, b in pairs))
    __ge__ = _comparison(lambda pairs: all(a >= b for a, b in pairs))
    __lt__ = _comparison(lambda pairs: all(a <= b for a, b in pairs) and any(a != b for a, b in pairs))
    __gt__ = _comparison(lambda pairs: all(a >= b for a, b in pairs) and any(a != b for a, b in pairs))
    __add__, __iadd__ = _operators(lambda a, b: a + b)
    __sub__, __isub__ = _operators(lambda a, b: a - b)
    __or__, __ior__ = _operators(max)
    __and__, __iand__ = _operators(min)
