
import heapq


def merge(*iterables, key=None, reverse=False):
    """Merge sorted iterables lazily. Of equal items, the one from the earlier iterable comes first."""
    if reverse:
        arrange, drop, replace = heapq._heapify_max, heapq._heappop_max, heapq._heapreplace_max
    else:
        arrange, drop, replace = heapq.heapify, heapq.heappop, heapq.heapreplace

    def ranked(iterable, rank):
        for item in iterable:
            yield item if key is None else key(item), rank, item

    sources = [ranked(iterable, -index if reverse else index) for index, iterable in enumerate(iterables)]
    heads = [head for source in sources if (head := next(source, None))]
    arrange(heads)
    while heads:
        _, rank, item = heads[0]
        yield item
        if head := next(sources[abs(rank)], None):
            replace(heads, head)
        else:
            drop(heads)
