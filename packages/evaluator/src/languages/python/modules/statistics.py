
import math
from collections import Counter, namedtuple
from fractions import Fraction

__all__ = """StatisticsError correlation covariance fmean geometric_mean harmonic_mean linear_regression mean median
median_high median_low mode multimode pstdev pvariance quantiles stdev variance""".split()

LinearRegression = namedtuple("LinearRegression", "slope intercept")


class StatisticsError(ValueError):
    pass


def _points(data, least, name):
    points = list(data)
    if len(points) < least:
        raise StatisticsError(f"{name} requires at least {'one data point' if least == 1 else 'two data points'}")
    return points


def _exact(x):
    if not isinstance(x, (int, float, Fraction)):
        raise TypeError(f"can't convert type '{type(x).__name__}' to numerator/denominator")
    return x if isinstance(x, int) or (isinstance(x, float) and not math.isfinite(x)) else Fraction(x)


def _like(points, exact):
    """An exact result in the type of the data."""
    if any(isinstance(x, float) for x in points):
        return float(exact)
    if any(isinstance(x, Fraction) for x in points):
        return exact
    return int(exact) if exact.denominator == 1 else float(exact)


def mean(data):
    points = _points(data, 1, "mean")
    return _like(points, sum(map(_exact, points)) / Fraction(len(points)))


def fmean(data, weights=None):
    if weights is None:
        points = _points(data, 1, "fmean")
        return math.fsum(points) / len(points)
    points, weights = list(data), list(weights)
    if len(points) != len(weights):
        raise StatisticsError("data and weights must be the same length")
    if not (total := math.fsum(weights)):
        raise StatisticsError("sum of weights must be non-zero")
    return math.fsum(x * weight for x, weight in zip(points, weights)) / total


def geometric_mean(data):
    points = list(data)
    if not points or min(points) <= 0:
        raise StatisticsError("geometric mean requires a non-empty dataset containing positive numbers")
    return math.exp(fmean(map(math.log, points)))


def harmonic_mean(data, weights=None):
    points = _points(data, 1, "harmonic_mean")
    shares = [1] * len(points) if weights is None else list(weights)
    if len(shares) != len(points):
        raise StatisticsError("Number of weights does not match data size")
    if min(points + shares) < 0:
        raise StatisticsError("harmonic mean does not support negative values")
    if len(points) == 1 and weights is None:
        return points[0]
    if any(share and not x for x, share in zip(points, shares)):
        return 0
    terms = [share / x for x, share in zip(points, shares) if share]
    if not terms:
        raise StatisticsError("Weighted sum must be positive")
    return _like(terms, sum(map(_exact, shares)) / sum(map(_exact, terms)))


def _middle(data):
    """The one or two points in the middle."""
    points = sorted(data)
    if not points:
        raise StatisticsError("no median for empty data")
    return points[(len(points) - 1) // 2 : len(points) // 2 + 1]


def median(data):
    middle = _middle(data)
    return middle[0] if len(middle) == 1 else (middle[0] + middle[1]) / 2


def median_low(data):
    return _middle(data)[0]


def median_high(data):
    return _middle(data)[-1]


def multimode(data):
    counts = Counter(iter(data))
    most = max(counts.values(), default=0)
    return [x for x, count in counts.items() if count == most]


def mode(data):
    if modes := multimode(data):
        return modes[0]
    raise StatisticsError("no mode for empty data")


def quantiles(data, *, n=4, method="exclusive"):
    if n < 1:
        raise StatisticsError("n must be at least 1")
    points = sorted(data)
    if len(points) < 2:
        raise StatisticsError("must have at least two data points")
    if method not in ("exclusive", "inclusive"):
        raise ValueError(f"Unknown method: {method!r}")

    def cut(i):
        # Its place among the points, times n.
        place = i * (len(points) - 1) if method == "inclusive" else i * (len(points) + 1) - n
        below = min(max(place // n, 0), len(points) - 2)
        past = place - below * n
        return (points[below] * (n - past) + points[below + 1] * past) / n

    return [cut(i) for i in range(1, n)]


def _spread(points, centre, lost):
    """The exact variance, with some degrees of freedom lost."""
    if centre is not None:
        squares = sum(_exact((x - centre) * (x - centre)) for x in points)
    else:
        values = list(map(_exact, points))
        squares = sum(x * x for x in values) - sum(values) ** 2 / Fraction(len(values))
    return squares / Fraction(len(points) - lost)


def _root(exact):
    """Correctly rounded: spare bits are kept, and the last is set if anything was dropped."""
    top, bottom = exact.as_integer_ratio()
    shift = max(60 - (top.bit_length() - bottom.bit_length()) // 2, 0)
    scaled = top << 2 * shift
    root = math.isqrt(scaled // bottom)
    return (root | (root * root * bottom != scaled)) / (1 << shift)


def variance(data, xbar=None):
    points = _points(data, 2, "variance")
    return _like([*points, xbar], _spread(points, xbar, 1))


def pvariance(data, mu=None):
    points = _points(data, 1, "pvariance")
    return _like([*points, mu], _spread(points, mu, 0))


def stdev(data, xbar=None):
    return _root(_spread(_points(data, 2, "stdev"), xbar, 1))


def pstdev(data, mu=None):
    return _root(_spread(_points(data, 1, "pstdev"), mu, 0))


def _check_pairs(x, y, name):
    if len(x) != len(y):
        raise StatisticsError(f"{name} requires that both inputs have same number of data points")
    _points(x, 2, name)


def _moment(x, y, centred=True):
    x_mean, y_mean = (fmean(x), fmean(y)) if centred else (0, 0)
    return math.fsum((a - x_mean) * (b - y_mean) for a, b in zip(x, y))


def covariance(x, y, /):
    _check_pairs(x, y, "covariance")
    return _moment(x, y) / (len(x) - 1)


def correlation(x, y, /):
    _check_pairs(x, y, "correlation")
    if not (scale := math.sqrt(_moment(x, x) * _moment(y, y))):
        raise StatisticsError("at least one of the inputs is constant")
    return _moment(x, y) / scale


def linear_regression(x, y, /, *, proportional=False):
    _check_pairs(x, y, "linear regression")
    if not (scale := _moment(x, x, not proportional)):
        raise StatisticsError("x is constant")
    slope = _moment(x, y, not proportional) / scale
    return LinearRegression(slope, 0.0 if proportional else fmean(y) - slope * fmean(x))
