
all_feature_names = [
    "nested_scopes", "generators", "division", "absolute_import", "with_statement",
    "print_function", "unicode_literals", "barry_as_FLUFL", "generator_stop", "annotations",
]


class _Feature:
    def __init__(self, name):
        self._name = name

    def __repr__(self):
        return f"_Feature({self._name!r})"


globals().update({name: _Feature(name) for name in all_feature_names})
