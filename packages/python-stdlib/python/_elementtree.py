"""Makes the Python `Element` behave as CPython's C one does, which packages rely on: a truth test gives no warning."""


def _set_factories(comment_factory, pi_factory):
    # `ElementTree` calls this as its last step. Without `__bool__`, an element's length decides.
    del comment_factory.__globals__["Element"].__bool__
