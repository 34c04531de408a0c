# What a generator must keep from one `yield` to the next, and where it must come back in.


def temporaries(a):
    total = a * 1.0
    yield [a + 1, (yield a * 2.0), a + 2, (yield "second") or (yield "third")]
    for i in range(2):
        for j in range(3):
            total = total * 0.5 + j
        for j in "xy":
            total += 2.0
            if j == "x":
                continue
            yield i, j, total
    a += 1
    yield a


def handlers():
    for turn in range(3):
        try:
            try:
                yield "body", turn
            except KeyError as error:
                yield "handler", error.args
                yield "again", turn
            else:
                yield "else"
            finally:
                yield "finally"
        except ValueError:
            yield "outer"
    return "end"


def closures(n):
    made = []
    for i in range(n):
        if i == 1:
            del late
        late = i
        made.append(lambda: (i, n))
        yield made[0](), late
    del late
    yield "unbound next"
    yield late


def drive(generator, throws=()):
    out, sent = [], None
    try:
        for turn in range(40):
            out.append(generator.throw(throws[turn]) if turn in throws else generator.send(sent))
            sent = turn % 2 * turn
    except Exception as error:
        out.append((type(error).__name__, error.args if isinstance(error, StopIteration) else ()))
    print(out)


first, second = temporaries(1), temporaries(5)
print(next(first), next(second), first.send(0), second.send(1))
drive(temporaries(3))
drive(handlers())
drive(handlers(), {1: KeyError(1), 2: ValueError(), 6: KeyError(2), 9: ValueError()})
drive(handlers(), {1: IndexError()})
drive(closures(3))
