"""Builds Java's Sample from a frame."""

import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from kcde import _columns
from kcde._jvm import java_class, to_java
from kcde._warnings import warn

_FEW_LEVELS = 20

Keys = Iterable[Hashable] | None


def builder_with_x(frame: pd.DataFrame, categorical: Keys, ordered: Keys, cyclic: Mapping[Any, float] | None) -> Any:
    """Starts a sample with the frame's columns, each as the kind that its dtype or the settings give."""
    builder = java_class("dev.kcde.Sample").builderWithGaps()
    coded, ranked = _positions(frame, categorical, "categorical"), _positions(frame, ordered, "ordered")
    periods = {_columns.position(frame, key, "cyclic"): period for key, period in (cyclic or {}).items()}
    for c, name in enumerate(_names(frame, "x")):
        values = frame.iloc[:, c]
        kind = "category" if c in coded | ranked else _columns.kind_of(values)
        if c in periods:
            if kind != "number":
                raise ValueError(f"column '{name}' is a {kind}, so it cannot be cyclic")
            builder.cyclic(name, to_java(_columns.numbers(name, values)), float(periods[c]))
        elif kind == "date":
            builder.date(name, to_java(_columns.seconds(name, values)))
        elif kind == "number" or values.isna().all():
            builder.numeric(name, to_java(_columns.numbers(name, values)))
        elif c in ranked or _columns.is_ordered(values):
            builder.ordered(name, *_coded(values, _columns.ordered_levels(name, values)))
        else:
            codes, levels = _coded(values, None)
            if c not in coded and not isinstance(values.dtype, pd.CategoricalDtype):
                _question_text(name, list(map(str, levels)), len(values))
            builder.categorical(name, codes, levels)
    return builder


def add_design(builder: Any, rows: int, weights: Any, groups: Any, time: Any) -> None:
    if weights is not None:
        builder.weights(to_java(_columns.numbers_per_row("sample_weight", weights, rows)))
    if groups is not None:
        builder.groups(_name(groups, "groups"), _coded(_columns.one_per_row("groups", groups, rows), None)[0])
    if time is not None:
        values = _columns.one_per_row("time", time, rows)
        read = _columns.numbers if _columns.kind_of(values) == "number" else _columns.seconds
        builder.time(_name(time, "time"), to_java(read("time", values)))


def responses(y: Any, frame: pd.DataFrame) -> list["pd.Series[Any]"]:
    """Each response, under a name that no x has: the command line finds columns by name."""
    if len(np.shape(y) if hasattr(y, "shape") else np.asarray(y).shape) == 2:
        table = _columns.as_frame(y)
        names = _names(table, "y") if table.shape[1] > 1 else [_name(table.iloc[:, 0], "y")]
        given = [(name, table.iloc[:, k]) for k, name in enumerate(names)]
    else:
        given = [(_name(y, "y"), y)]
    taken = _names(frame, "x")
    return [_columns.one_per_row("y", values, len(frame)).rename(_unused(name, taken)) for name, values in given]


def with_y(builder: Any, responses: Sequence["pd.Series[Any]"], y_type: str) -> Any:
    """Adds the responses, and returns a Sample or a JointSample."""
    names = [str(response.name) for response in responses]
    *earlier, y = responses
    if any(_holds_levels(response, y_type) for response in responses):
        if earlier:
            raise ValueError("several responses must all be numeric")
        if _columns.is_ordered(y):
            return builder.orderedY(names[0], *_coded(y, _columns.ordered_levels(names[0], y))).build()
        return builder.categoricalY(names[0], *_coded(y, None)).build()
    for name, values in zip(names, earlier, strict=False):
        builder.numeric(name, to_java(_columns.numbers(name, values)))
    sample = builder.y(names[-1], to_java(_columns.numbers(names[-1], y))).build()
    return java_class("dev.kcde.JointSample").of(sample, _java_list(names)) if earlier else sample


def _holds_levels(y: "pd.Series[Any]", y_type: str) -> bool:
    """Text counts only if none of it is a number, so that a stray word among numbers is refused."""
    if y_type != "auto" or _columns.kind_of(y) != "category":
        return y_type == "categorical"
    distinct = pd.Series(y.unique())
    return isinstance(y.dtype, pd.CategoricalDtype) or bool(
        pd.to_numeric(distinct.map(_columns.spell), errors="coerce").isna().all()
    )


def _coded(values: "pd.Series[Any]", levels: Sequence[str] | None) -> tuple[Any, Any]:
    codes, levels = _columns.codes(values, levels)
    return to_java(np.nan_to_num(codes, nan=-1).astype(np.int32)), _java_list(levels)


def _java_list(texts: Sequence[str]) -> Any:
    return java_class("java.util.ArrayList")(texts)


def _question_text(name: str, levels: Sequence[str], rows: int) -> None:
    """Warns of numbers or dates that were left as text, and of ids."""
    figures = sum(re.match(r"[-+.]*\d", level) is not None for level in levels)
    if len(levels) > _FEW_LEVELS and (2 * figures > len(levels) or 2 * len(levels) > rows):
        warn(
            f"column '{name}' is text, such as {levels[0]!r}, and is taken as {len(levels)} categories. Convert "
            "numbers with pd.to_numeric and dates with pd.to_datetime, drop ids, or name it in `categorical`"
        )


def _positions(frame: pd.DataFrame, keys: Keys, setting: str) -> set[int]:
    listed = [] if keys is None else [keys] if isinstance(keys, str | int) else keys
    return {_columns.position(frame, key, setting) for key in listed}


def _names(frame: pd.DataFrame, stem: str) -> list[str]:
    return list(frame.columns) if _columns.has_names(frame) else _columns.default_names(frame.shape[1], stem)


def _unused(name: str, taken: Sequence[str]) -> str:
    return _unused(name + "_", taken) if name in taken else name


def _name(values: Any, default: str) -> str:
    name = getattr(values, "name", None)
    return name if isinstance(name, str) else default
