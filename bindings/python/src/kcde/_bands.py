"""Error bands."""

from typing import Any

from numpy.typing import ArrayLike, NDArray

from kcde import _columns
from kcde._answers import question
from kcde._columns import Floats
from kcde._jvm import to_java
from kcde._scale import Levels, Numbers
from kcde._source import Source, bridge


class Bands:
    """How far a model's answers would move had other rows been drawn. It comes from `ConditionalDensity.bands`.

    Each band is meant to hold one true value with the probability `level`, not a whole curve at once. It leaves out the
    smoothing bias. The last axis of every result has the lower and the upper end.
    """

    def __init__(self, source: Source, scale: Numbers | Levels) -> None:
        self._source = source
        self._scale = scale

    def quantiles(self, X: Any, probabilities: ArrayLike, level: float = 0.95) -> NDArray[Any]:
        """Returns the bands on each row's quantiles, shape (n, len(probabilities), 2)."""
        self._scale.require("QUANTILE")
        return self._scale.values(self._read(X, "QUANTILE", _columns.points("probabilities", probabilities), level))

    def density(self, X: Any, grid: ArrayLike, level: float = 0.95) -> Floats:
        """Returns the bands on each row's density, shape (n, len(grid), 2)."""
        self._scale.require("DENSITY")
        return self._read(X, "DENSITY", self._scale.points("grid", grid), level)

    def mass(self, X: Any, grid: ArrayLike, level: float = 0.95) -> Floats:
        """Returns the bands on each row's probability of these values or levels, shape (n, len(grid), 2)."""
        return self._read(X, "MASS", self._scale.points("grid", grid), level)

    def _read(self, X: Any, name: str, points: Floats, level: float) -> Floats:
        reading = bridge("Readings").bands(question(name), to_java(points), float(level))
        return self._source.read(self._source.rows(X), 2 * len(points), lambda _: reading).reshape(-1, len(points), 2)
