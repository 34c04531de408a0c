import copy
import inspect
import pickle

import attr
import attrs


@attr.s(order=True, frozen=True)
class Point:
    x = attr.ib(converter=int)
    y = attr.ib(default=0, validator=attr.validators.instance_of(int))


@attrs.define
class Shape:
    name: str = attrs.field(validator=attrs.validators.matches_re("[a-z]+"))
    points: list[Point] = attrs.Factory(list)

    def describe(self):
        return f"{__class__.__name__} {self.name}"


@attrs.define
class Square(Shape):
    side: float = attrs.field(default=1.0, kw_only=True)

    def describe(self):
        return super().describe() + f" of {self.side}"


square = Square("tile", [Point("1", 2), Point(0)], side=2.5)
print(square, square.describe(), attrs.asdict(square), sorted(square.points))
print(attrs.evolve(square, side=3), [field.name for field in attrs.fields(Square)], inspect.signature(Square))
print(pickle.loads(pickle.dumps(square)) == copy.deepcopy(square), len({Point(1), Point(1)}), Square.__slots__)
print(attr.make_class("Pair", ["a", "b"])(1, 2))
for attempt in lambda: Point(1, "2"), lambda: setattr(Point(1), "x", 2), lambda: setattr(square, "name", "9"), Point:
    try:
        attempt()
    except Exception as error:
        print(type(error).__name__, error.args[:1])
