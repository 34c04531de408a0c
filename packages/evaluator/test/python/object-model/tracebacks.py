import types


def fail():
    return 1 + {}["é"]


def lines(tb):
    return [] if tb is None else [(tb.tb_frame.f_code.co_name, tb.tb_lineno), *lines(tb.tb_next)]


try:
    fail()
except KeyError as error:
    tb = error.__traceback__
    print(lines(tb), tb is error.__traceback__, tb.tb_next.tb_frame.f_back is tb.tb_frame)
    inner = tb.tb_next
    print(list(inner.tb_frame.f_code.co_positions())[inner.tb_lasti // 2])
    error.__traceback__ = inner
    print(lines(error.__traceback__))
    print(lines(ValueError().with_traceback(type(tb)(None, inner.tb_frame, 0, 77)).__traceback__))
    for value in tb, 3:
        try:
            inner.tb_next = value
        except (ValueError, TypeError) as refusal:
            print(type(refusal).__name__)
    tb.tb_next = None
    print(lines(tb))

try:
    try:
        raise ExceptionGroup("both", [KeyError(), OSError()])
    except* KeyError as part:
        first = part.__traceback__
except ExceptionGroup as rest:
    print(lines(first)[-1])
