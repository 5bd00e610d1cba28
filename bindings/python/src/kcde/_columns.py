"""Turns a caller's arrays and frames into the numbers that Java takes."""

import unicodedata
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pandas.api import types
from sklearn.utils import check_array
from sklearn.utils.validation import column_or_1d

Floats = NDArray[np.float64]
Kind = Literal["number", "date", "category"]

_UNSEEN = -1.0
_DATES = ("datetime64", "datetime", "date", "period")


class _NotNumbersError(ValueError, TypeError):
    """Bad input is a ValueError here, and scikit-learn expects a TypeError of this kind of it."""


@dataclass(frozen=True)
class Column:
    """One column of a fitted model."""

    name: str
    kind: Kind
    levels: tuple[str, ...]
    ordered: bool


def as_frame(X: Any) -> pd.DataFrame:
    """Returns a frame as it is, and any other table, such as an array or Astropy's, as a frame."""
    if hasattr(X, "to_pandas"):
        X = X.to_pandas()
    elif isinstance(X, np.ndarray) and X.dtype.names:
        X = pd.DataFrame(X)
    if not isinstance(X, pd.DataFrame):
        # Left to itself, NumPy would turn the numbers of a list that also holds text into text.
        kind = object if isinstance(X, list | tuple) else None
        array = check_array(X, dtype=kind, ensure_all_finite=False, input_name="X")
        if isinstance(X, np.ma.MaskedArray):
            return pd.DataFrame(X)
        return pd.DataFrame(array, copy=False)
    if X.empty:
        raise ValueError(f"X has {X.shape[0]} rows and {X.shape[1]} columns, but needs at least one of each")
    return X


def has_names(frame: pd.DataFrame) -> bool:
    return all(isinstance(name, str) for name in frame.columns)


def default_names(count: int, stem: str = "x") -> list[str]:
    return [f"{stem}{c + 1}" for c in range(count)]


def position(frame: pd.DataFrame, key: Hashable, setting: str) -> int:
    """Finds a column by its name, or by its place from 0."""
    if isinstance(key, str) and key in frame.columns:
        return list(frame.columns).index(key)
    if isinstance(key, int | np.integer) and not isinstance(key, bool) and 0 <= key < frame.shape[1]:
        return int(key)
    raise ValueError(f"{setting} names the column {key!r}, which X lacks")


def kind_of(values: "pd.Series[Any]") -> Kind:
    found = types.infer_dtype(values, skipna=True)
    if found in _DATES:
        return "date"
    return "category" if found in ("categorical", "string", "bytes", "boolean") else "number"


def numbers(name: str, values: "pd.Series[Any]") -> Floats:
    """A column of numbers, with NaN for each gap. A duration is in seconds."""
    if kind_of(values) == "date" or types.is_complex_dtype(values):
        raise ValueError(f"column '{name}' must hold real numbers, not {values.dtype}")
    if types.infer_dtype(values, skipna=True) in ("timedelta64", "timedelta"):
        values = pd.to_timedelta(values).dt.total_seconds()
    try:
        return values.to_numpy(dtype=np.float64, na_value=np.nan)
    except (TypeError, ValueError) as error:
        raise _NotNumbersError(f"column '{name}' must hold only numbers: {error}") from None


def seconds(name: str, values: "pd.Series[Any]") -> Floats:
    """A column of dates, as seconds since 1970. One without a time zone is read as UTC."""
    if types.is_numeric_dtype(values) and values.notna().any():
        raise ValueError(f"column '{name}' must hold dates, not numbers")
    if isinstance(values.dtype, pd.PeriodDtype):
        values = values.dt.to_timestamp()
    try:
        dates = pd.to_datetime(values, utc=True, format="ISO8601")
    except (TypeError, ValueError) as error:
        raise ValueError(f"column '{name}' must hold dates: {str(error).splitlines()[0]}") from None
    micros = dates.dt.tz_localize(None).to_numpy().astype("datetime64[us]")
    return np.where(np.isnat(micros), np.nan, micros.astype(np.int64) / 1e6)


def spell(value: object) -> str:
    """Spells a level as the command line reads it from a table, so that both find it in a shared model."""
    if isinstance(value, float | np.floating) and float(value).is_integer():
        return str(int(value))
    text = value.decode(errors="backslashreplace") if isinstance(value, bytes) else str(value)
    return unicodedata.normalize("NFC", text.strip())


def codes(values: "pd.Series[Any]", levels: Sequence[str] | None = None) -> tuple[Floats, Sequence[str]]:
    """Each value's place among the levels, which by default are those present, sorted. A gap or a blank is NaN."""
    places, distinct = pd.factorize(values)
    spelt = [spell(value) for value in distinct]
    if levels is None:
        levels = sorted(set(spelt) - {""})
    known = {"": np.nan} | {level: code for code, level in enumerate(levels)}
    if types.infer_dtype(distinct) == "boolean":
        # R writes TRUE, and most others true.
        known = {level.capitalize(): code for level, code in known.items()} | known
    # factorize gives a gap the place -1, which picks the last entry.
    return np.array([*(known.get(level, _UNSEEN) for level in spelt), np.nan])[places], levels


def ordered_levels(name: str, values: "pd.Series[Any]") -> list[str]:
    """The levels of an ordered category, used or not, or else the distinct numbers, in their order."""
    if is_ordered(values):
        return [spell(level) for level in values.cat.categories]
    if kind_of(values) != "number":
        raise ValueError(f"column '{name}' has no known order; make it a pd.Categorical with ordered=True")
    return [spell(level) for level in sorted(values.dropna().unique())]


def is_ordered(values: "pd.Series[Any]") -> bool:
    return isinstance(values.dtype, pd.CategoricalDtype) and bool(values.dtype.ordered)


def query_rows(X: Any, columns: Sequence[Column], named: bool, missing: Sequence[str]) -> Floats:
    """The rows to put to a model. A frame's columns are matched by name, and an array's by place."""
    frame = as_frame(X)
    absent = [column.name for column in columns if column.name not in frame.columns]
    if not absent:
        frame = frame[[column.name for column in columns]]
    elif named and has_names(frame):
        raise ValueError(f"X lacks columns that the model needs: {absent}")
    if frame.shape[1] != len(columns):
        raise ValueError(
            f"X has {frame.shape[1]} features, but ConditionalDensity is expecting {len(columns)} features as input."
        )
    rows = np.empty(frame.shape)
    for c, column in enumerate(columns):
        values = _without(frame.iloc[:, c], missing)
        if column.kind == "category":
            rows[:, c] = codes(values, column.levels)[0]
        else:
            rows[:, c] = (seconds if column.kind == "date" else numbers)(column.name, values)
        if np.isinf(rows[:, c]).any():
            raise ValueError(f"column '{column.name}' holds an infinity")
    return rows


def _without(values: "pd.Series[Any]", missing: Sequence[str]) -> "pd.Series[Any]":
    """Makes gaps of the codes that the command line was given with --missing when it fitted the model."""
    if not missing:
        return values
    if not types.is_numeric_dtype(values):
        return values.mask(values.map(spell).str.lower().isin([code.strip().lower() for code in missing]))
    numeric = pd.to_numeric(pd.Series(missing), errors="coerce").dropna()
    return values.mask(values.isin(numeric.astype(values.dtype) if types.is_float_dtype(values) else numeric))


def one_per_row(name: str, values: Any, rows: int) -> "pd.Series[Any]":
    """Checks that something has one value for each row of X, and no gap."""
    if isinstance(values, pd.DataFrame) and values.shape[1] == 1:
        values = values.iloc[:, 0]
    elif isinstance(values, pd.api.extensions.ExtensionArray | pd.Index):
        values = pd.Series(values)
    elif not isinstance(values, pd.Series):
        if np.ma.is_masked(values):
            raise ValueError(f"{name} has a masked value")
        values = pd.Series(column_or_1d(values))
    if len(values) != rows:
        raise ValueError(f"{name} has {len(values)} values, but X has {rows} rows")
    if values.isna().any():
        raise ValueError(f"{name} holds NaN or another missing value, first at row {int(values.isna().argmax())}")
    result: pd.Series[Any] = values
    return result


def numbers_per_row(name: str, values: Any, rows: int) -> Floats:
    return numbers(name, one_per_row(name, values, rows))


def points(name: str, values: Any) -> Floats:
    """Checks a grid, or a list of probabilities."""
    array: Floats = np.atleast_1d(np.asarray(values, dtype=np.float64))
    if array.ndim != 1 or array.size == 0 or np.isnan(array).any():
        raise ValueError(f"{name} must be a list of one or more numbers, without NaN")
    return array
