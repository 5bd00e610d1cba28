"""The values that a response takes, to and from the numbers that Java has for them."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from kcde import _columns
from kcde._columns import Column, Floats

_OF_LEVELS = {"MODE", "MASS", "LOG_DENSITY", "EXTRAPOLATED", "DRAW"}
_OF_ORDERED_LEVELS = _OF_LEVELS | {"QUANTILE", "INTERVAL", "CDF", "SURVIVAL", "CRPS"}


class Numbers:
    """A numeric response."""

    def require(self, question: str) -> None:
        """Refuses a question that has no meaning for such a response."""

    def points(self, name: str, values: Any) -> Floats:
        return _columns.points(name, values)

    def per_row(self, y: Any, rows: int) -> Floats:
        return _columns.numbers_per_row("y", y, rows)

    def values(self, numbers: Floats) -> NDArray[Any]:
        return numbers


@dataclass(frozen=True)
class Levels:
    """A categorical response. `labels` has the caller's own value for each of the column's levels."""

    column: Column
    labels: NDArray[Any]

    @staticmethod
    def of(column: Column, y: "pd.Series[Any] | None") -> "Levels":
        if y is None:
            return Levels(column, np.array(column.levels, dtype=object))
        distinct = pd.Series(y.cat.categories if isinstance(y.dtype, pd.CategoricalDtype) else y.unique())
        by_level = dict(zip(map(_columns.spell, distinct), distinct, strict=True))
        return Levels(column, pd.Series([by_level[level] for level in column.levels]).to_numpy())

    def require(self, question: str) -> None:
        if question not in (_OF_ORDERED_LEVELS if self.column.ordered else _OF_LEVELS):
            kind = "levels" if self.column.ordered else "levels with no order"
            raise ValueError(f"'{self.column.name}' holds {kind}, so it has no {question.lower()}; see predict_proba")

    def points(self, name: str, values: Any) -> Floats:
        given = pd.Series(np.atleast_1d(np.asarray(values, dtype=object)))
        return _columns.points(name, self._codes(given))

    def per_row(self, y: Any, rows: int) -> Floats:
        return self._codes(_columns.one_per_row("y", y, rows))

    def values(self, numbers: Floats) -> NDArray[Any]:
        """A row with no answer gets None."""
        gaps = np.isnan(numbers)
        labels = np.append(self.labels.astype(object), [None]) if gaps.any() else self.labels
        return np.take(labels, np.where(gaps, -1, numbers).astype(np.intp))

    def _codes(self, values: "pd.Series[Any]") -> Floats:
        codes = _columns.codes(values, self.column.levels)[0]
        if not (known := codes >= 0).all():
            unseen, name = values.iloc[int(known.argmin())], self.column.name
            raise ValueError(f"the model has not seen the level {unseen!r} of '{name}', and gives it no probability")
        return codes
