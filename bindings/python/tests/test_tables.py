"""What a caller's tables may hold, and what is refused."""

import datetime
from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from kcde import ConditionalDensity, ExtrapolationWarning, KcdeWarning


def quick(X: Any, y: Any, **params: Any) -> Any:
    return ConditionalDensity("rule", **params).fit(X, y).predict(X)


def test_every_spelling_of_a_category_gives_one_model(table: pd.DataFrame) -> None:
    X, y, south = table[["x", "side"]], table["y"], table["side"] == "south"
    expected = quick(X, y)
    for side in pd.Categorical(X["side"], ["south", "unused", "north"]), south, south.astype("boolean"):
        assert_allclose(quick(X.assign(side=side), y), expected)
    assert_allclose(quick(X.assign(side=south * 1000), y, categorical=["side"]), expected)
    assert_allclose(quick(np.column_stack([X["x"], south]), y, categorical=[1]), expected)
    assert_allclose(quick(X.to_numpy().tolist(), y.tolist()), expected)


def test_a_record_array_is_a_table(table: pd.DataFrame) -> None:
    records = table[["x", "side"]].to_records(index=False, column_dtypes={"x": ">f8", "side": "S5"})
    assert_array_equal(quick(records, table["y"]), quick(table[["x", "side"]], table["y"]))


def test_numbers_left_as_text_get_a_warning(table: pd.DataFrame) -> None:
    with pytest.warns(KcdeWarning, match="'x' is text.*41 categories"):
        quick(table[["x"]].round(1).astype(str), table["y"])


def test_columns_are_matched_by_name_and_levels_by_text(model: ConditionalDensity, table: pd.DataFrame) -> None:
    south = table[table["side"] == "south"]
    expected = model.predict(table)[south.index]
    assert_array_equal(model.predict(south[["y", "side", "x"]].astype({"side": "category"})), expected)
    with pytest.raises(ValueError, match=r"lacks columns.*'side'"):
        model.predict(table[["x", "y"]])


def test_a_gap_is_used_and_answered(table: pd.DataFrame) -> None:
    X = table[["x", "side"]].astype({"x": "Float64"})
    X.loc[::10, "x"] = pd.NA
    X.loc[1::10, "side"] = None
    fitted = ConditionalDensity().fit(X, table["y"])
    assert fitted.summary_.rows == len(X)
    assert fitted.predict(pd.DataFrame({"x": [np.nan], "side": ["south"]})) == pytest.approx(5, abs=1)
    assert np.isfinite(fitted.predict(X)).all()


def test_a_gap_where_training_had_none_gives_nan_in_its_own_row(model: ConditionalDensity) -> None:
    with pytest.warns(KcdeWarning, match="NaN"):
        means = model.predict(pd.DataFrame({"x": [1, np.nan, 2, 2], "side": ["north", "north", " ", "north"]}))
    assert_array_equal(np.isnan(means), [False, True, True, False])


def test_a_date_is_the_same_moment_in_every_form() -> None:
    days = pd.Series(pd.date_range("2024-01-01", periods=200))
    y = np.arange(200) / 20 + np.random.default_rng(1).normal(0, 0.3, 200)
    fitted = ConditionalDensity("adaptive").fit(days.to_frame("day"), y, time=days)
    noon = pd.Timestamp("2024-04-10")
    forms = [noon, noon.as_unit("s"), noon.tz_localize("UTC").tz_convert("Asia/Tokyo"), datetime.date(2024, 4, 10)]
    means = [fitted.predict(pd.DataFrame({"day": [day]}))[0] for day in [*forms, noon.to_period("D"), "2024-04-10"]]
    assert len(set(means)) == 1
    assert means[0] == pytest.approx(5, abs=0.5)
    with pytest.raises(ValueError, match="'day' must hold dates"):
        fitted.predict(pd.DataFrame({"day": [19823]}))


def test_a_cyclic_column_wraps(table: pd.DataFrame) -> None:
    fitted = ConditionalDensity("adaptive", cyclic={"x": 4}).fit(table[["x"]], table["y"])
    assert_allclose(*fitted.predict([[0.5], [4.5]]))


def test_warnings_point_at_the_caller(model: ConditionalDensity, table: pd.DataFrame) -> None:
    with pytest.warns(KcdeWarning, match="'flat'") as at_fit:
        ConditionalDensity("rule").fit(table[["x"]].assign(flat=1), table["y"])
    rows = pd.DataFrame({"x": [2, 99, 2], "side": ["north", "north", "east"]})
    with pytest.warns(ExtrapolationWarning) as at_query:
        model.predict(rows)
    assert at_fit[0].filename == at_query[0].filename == __file__
    assert_array_equal(model.is_extrapolated(rows), [False, True, True])


@pytest.mark.parametrize(
    ("params", "cause"),
    [
        ({"method": "best"}, "method must be one of"),
        ({"kernel": "gaussian"}, "kernel does not apply"),
        ({"method": "fixed", "bandwidths": [1, 1, 1]}, "bandwidth"),
        ({"lower": 2}, "bound"),
        ({"lower": "0"}, "lower must be a number"),
        ({"categorical": ["z"]}, "'z', which X lacks"),
        ({"n_jobs": 0}, "n_jobs"),
        ({"random_state": 2**70}, "random_state"),
    ],
)
def test_a_bad_parameter_is_named(table: pd.DataFrame, params: dict[str, Any], cause: str) -> None:
    with pytest.raises(ValueError, match=cause):
        ConditionalDensity(**params).fit(table[["x"]], table["y"])


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda m, X, y: ConditionalDensity().fit(X, y * 0), "constant|one value"),
        (lambda m, X, y: ConditionalDensity().fit(X, y[1:]), "299 values"),
        (lambda m, X, y: ConditionalDensity().fit(X, y.mask(y.index == 7)), "row 7"),
        (lambda m, X, y: ConditionalDensity().fit(X, y, sample_weight=-X["x"]), "negative"),
        (lambda m, X, y: ConditionalDensity().fit(X.assign(x=np.inf), y), "'x'.*finite"),
        (lambda m, X, y: ConditionalDensity().fit(X[["x", "x"]], y), "named 'x'"),
        (lambda m, X, y: m.predict(X.assign(x="far")), "'x' must hold only numbers"),
        (lambda m, X, y: m.predict(X.assign(x=np.inf)), "infinity"),
        (lambda m, X, y: m.predict_quantiles(X, [95]), "probability"),
        (lambda m, X, y: m.predict_interval(X, 95), "level"),
        (lambda m, X, y: m.predict_density(X, [[1, 2]]), "grid"),
        (lambda m, X, y: m.sample(X, 0), "n_draws"),
    ],
)
def test_bad_input_is_a_value_error(
    model: ConditionalDensity, table: pd.DataFrame, call: Callable[..., object], cause: str
) -> None:
    with pytest.raises(ValueError, match=cause):
        call(model, table[["x", "side"]], table["y"])
