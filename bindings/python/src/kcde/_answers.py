"""The questions that can be put to the distribution of a response."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from sklearn.utils import check_random_state

from kcde import _columns
from kcde._columns import Floats
from kcde._jvm import to_java
from kcde._scale import Levels, Numbers
from kcde._source import Source, bridge
from kcde._warnings import warn

RandomState = int | np.random.RandomState | None

_MOST_DRAWS = 10_000_000
_NO_POINT = np.zeros(1)
_QP_POINTS = 301
_QP_TOLERANCE = 0.05


@dataclass(frozen=True)
class Target:
    """What is asked about: one response, or the marginals of several."""

    sources: Sequence[Source]
    scale: Numbers | Levels
    training_y: Callable[[], Floats]


class Answers:
    """Every question about one response. Of several, each marginal answers, along an axis that follows the rows'."""

    def _target(self) -> Target:
        raise NotImplementedError

    def predict(self, X: Any) -> NDArray[Any]:
        """Returns each row's mean of y, or the likeliest level of a categorical y, shape (n,)."""
        if isinstance(self._target().scale, Levels):
            return self.predict_mode(X)
        return self._at_points(X, "MEAN", _NO_POINT)[..., 0]

    def predict_mode(self, X: Any) -> NDArray[Any]:
        """Returns where each row's density is highest, shape (n,)."""
        return self._target().scale.values(self._at_points(X, "MODE", _NO_POINT)[..., 0])

    def predict_std(self, X: Any) -> Floats:
        """Returns the standard deviation of y for each row, shape (n,)."""
        return np.sqrt(self._at_points(X, "VARIANCE", _NO_POINT)[..., 0])

    def predict_quantiles(self, X: Any, probabilities: ArrayLike) -> NDArray[Any]:
        """Returns each row's quantiles, shape (n, len(probabilities))."""
        points = _columns.points("probabilities", probabilities)
        return self._target().scale.values(self._at_points(X, "QUANTILE", points))

    def predict_interval(self, X: Any, level: float = 0.95) -> NDArray[Any]:
        """Returns the ends of the narrowest interval that holds y with this probability, shape (n, 2)."""
        ends = self._read(self._rows(X, "INTERVAL"), 2, lambda _, __: bridge("Readings").interval(float(level)))
        return self._target().scale.values(ends)

    def predict_density(self, X: Any, grid: ArrayLike) -> Floats:
        """Returns each row's density at the same values of y, shape (n, len(grid)). It is not renormalised."""
        return self._on_grid(X, "DENSITY", grid)

    def predict_cdf(self, X: Any, grid: ArrayLike) -> Floats:
        """Returns each row's P(Y <= y) at the same values of y, shape (n, len(grid))."""
        return self._on_grid(X, "CDF", grid)

    def predict_survival(self, X: Any, grid: ArrayLike) -> Floats:
        """Returns each row's P(Y > y) at the same values of y, shape (n, len(grid)). It keeps its digits near 0."""
        return self._on_grid(X, "SURVIVAL", grid)

    def predict_mass(self, X: Any, grid: ArrayLike) -> Floats:
        """Returns each row's P(Y = y) at the same values, shape (n, len(grid)). It is 0 where y is continuous."""
        return self._on_grid(X, "MASS", grid)

    def log_density(self, X: Any, y: Any) -> Floats:
        """Returns the log density of each row at its own y, shape (n,)."""
        return self._at_own_y(X, "LOG_DENSITY", y)

    def cdf(self, X: Any, y: Any) -> Floats:
        """Returns the CDF of each row at its own y, shape (n,)."""
        return self._at_own_y(X, "CDF", y)

    def crps(self, X: Any, y: Any) -> Floats:
        """Returns the continuous ranked probability score of each row, shape (n,). Lower is better."""
        return self._at_own_y(X, "CRPS", y)

    def score(self, X: Any, y: Any, sample_weight: Any = None) -> float:
        """Returns the mean log density, not R². Higher is better."""
        values = self.log_density(X, y)
        if sample_weight is None:
            return float(values.mean())
        weights = _columns.numbers_per_row("sample_weight", sample_weight, len(values))
        if not np.isfinite(weights).all() or weights.min() < 0 or weights.max() == 0:
            raise ValueError("sample_weight must be finite, not negative and not all zero")
        return float(np.average(values[weights > 0], weights=weights[weights > 0]))

    def sample(self, X: Any, n_draws: int = 1, random_state: RandomState = None) -> NDArray[Any]:
        """Returns random values of y, shape (n, n_draws). Without a `random_state`, NumPy's global one is used."""
        rows, count = self._rows(X, "DRAW"), checked_count("n_draws", n_draws)
        seeds = seeds_for(rows, random_state)
        draws = self._read(rows, count, lambda _, part: bridge("Readings").draws(count, to_java(seeds[part])))
        return self._target().scale.values(draws)

    def is_extrapolated(self, X: Any) -> NDArray[np.bool_]:
        """Returns which rows are far from the training rows, have a new category, or get no answer, shape (n,)."""
        source = self._target().sources[0]
        reading = bridge("Readings").atPoints(question("EXTRAPOLATED"), to_java(_NO_POINT))
        return np.not_equal(source.read(source.rows(X), 1, lambda _: reading, quiet=True)[:, 0], 0)

    def to_qp(self, X: Any, grid: ArrayLike | None = None) -> Any:
        """Returns the densities as a ``qp.Ensemble``, interpolated on a rising grid, with the ancillary ``zmode``.

        The default grid has 301 points across the training values of y. qp rescales each density to the grid.
        """
        try:
            import qp
        except ImportError as error:
            raise ImportError("to_qp needs the package qp-prob") from error
        target = self._target()
        if len(target.sources) > 1:
            raise ValueError("an ensemble holds one response; pick it with marginal(name).to_qp(X)")
        if grid is None:
            y = target.training_y()
            grid = np.linspace(y.min(), y.max(), _QP_POINTS)
        points = _columns.points("grid", grid)
        if len(points) < 2 or not np.isfinite(points).all() or np.diff(points).min() <= 0:
            raise ValueError("grid must be two or more finite numbers that rise")
        densities = self._at_points(X, "DENSITY", points)
        areas = (densities[:, 1:] + densities[:, :-1]) @ np.diff(points) / 2
        if (abs(areas - 1) > _QP_TOLERANCE).any():
            warn("The grid is too short or too coarse for some rows: their area on it is over 5% from 1.")
        modes = np.where(np.isnan(areas), np.nan, points[densities.argmax(axis=1)])
        return qp.Ensemble(qp.interp, data={"xvals": points, "yvals": densities}, ancil={"zmode": modes})

    def _rows(self, X: Any, name: str) -> Floats:
        target = self._target()
        target.scale.require(name)
        return target.sources[0].rows(X)

    def _read(self, rows: Floats, width: int, reading: Callable[[int, slice], Any]) -> Floats:
        """`reading` gives the Java Reading for a response and a slice of the rows."""
        sources = self._target().sources
        answers = [source.read(rows, width, partial(reading, k), quiet=k > 0) for k, source in enumerate(sources)]
        return answers[0] if len(answers) == 1 else np.stack(answers, axis=1)

    def _at_points(self, X: Any, name: str, points: Floats) -> Floats:
        rows = self._rows(X, name)
        reading = bridge("Readings").atPoints(question(name), to_java(points))
        return self._read(rows, len(points), lambda _, __: reading)

    def _on_grid(self, X: Any, name: str, grid: ArrayLike) -> Floats:
        scale = self._target().scale
        scale.require(name)
        return self._at_points(X, name, scale.points("grid", grid))

    def _at_own_y(self, X: Any, name: str, y: Any) -> Floats:
        rows = self._rows(X, name)
        own = self._own_y(y, len(rows))
        at_own_point = bridge("Readings").atOwnPoint
        return self._read(rows, 1, lambda k, part: at_own_point(question(name), to_java(own[part, k])))[..., 0]

    def _own_y(self, y: Any, rows: int) -> Floats:
        """Returns a column for each response."""
        return self._target().scale.per_row(y, rows)[:, None]


def question(name: str) -> Any:
    return bridge("Question").valueOf(name)


def checked_count(name: str, count: object) -> int:
    if not isinstance(count, Integral) or not 1 <= int(count) <= _MOST_DRAWS:
        raise ValueError(f"{name} must be a whole number from 1 to {_MOST_DRAWS:,}, not {count!r}")
    return int(count)


def seeds_for(rows: Floats, random_state: RandomState) -> NDArray[np.int64]:
    seeds: NDArray[np.int64] = check_random_state(random_state).randint(2**63 - 1, size=len(rows), dtype=np.int64)
    return seeds
