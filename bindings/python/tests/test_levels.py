"""A categorical y, and ordered levels."""

import pickle
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.stats import norm
from sklearn.model_selection import cross_val_score

from kcde import ConditionalDensity

GRADES = ["low", "middle", "high"]


def grades(values: "pd.Series[float]") -> "pd.Series[pd.CategoricalDtype]":
    return pd.cut(values, 3, labels=GRADES).astype("category")


def test_text_gets_a_probability_for_each_level(table: pd.DataFrame, tmp_path: Path) -> None:
    fitted = ConditionalDensity().fit(table[["x", "y"]], table["side"])
    rows = pd.DataFrame({"x": [2, 2, np.nan], "y": [2, 5, 2]})
    assert_array_equal(fitted.classes_, ["north", "south"])
    assert_allclose(fitted.predict_proba(rows[:2]), np.eye(2), atol=0.1)
    assert list(fitted.predict(rows)) == ["north", "south", None]
    assert_allclose(fitted.log_density(rows[:2], ["south", "south"]), np.log(fitted.predict_proba(rows[:2])[:, 1]))
    assert (fitted.sample(rows[1:2], 200, random_state=1) == "south").mean() > 0.85
    with pytest.raises(ValueError, match="has not seen the level 'east'"):
        fitted.score(rows[:2], ["north", "east"])
    with pytest.raises(ValueError, match="no order, so it has no quantile"):
        fitted.predict_quantiles(rows, [0.5])
    fitted.save(tmp_path / "model.kcde")
    assert list(ConditionalDensity.load(tmp_path / "model.kcde").predict(rows[:2])) == ["north", "south"]


def test_labels_keep_their_type_and_scikit_learns_scores_agree(table: pd.DataFrame) -> None:
    codes = np.where(table["side"] == "south", 10, 9)
    estimator = ConditionalDensity("fixed", y_type="categorical", bandwidths=[0.05, 0.5])
    assert_allclose(
        cross_val_score(estimator, table[["y"]], codes, cv=2, scoring="neg_log_loss"),
        cross_val_score(estimator, table[["y"]], codes, cv=2),
    )
    copy = pickle.loads(pickle.dumps(estimator.fit(table[["y"]], codes)))
    assert copy.predict([[0.5], [6.5]]).tolist() == [9, 10]


def test_an_ordered_y_follows_the_ordered_kernel(table: pd.DataFrame) -> None:
    y = grades(table["y"])
    fitted = ConditionalDensity("fixed", bandwidths=[0.2, 0.4]).fit(table[["x"]], y)
    shares = norm.pdf(table["x"], 3.5, 0.4) @ 0.2 ** abs(y.cat.codes.to_numpy()[:, None] - np.arange(3))
    shares /= shares.sum()
    assert_allclose(fitted.predict_mass([[3.5]], GRADES), [shares])
    assert_allclose(fitted.predict_cdf([[3.5]], GRADES), [shares.cumsum()])
    assert fitted.predict_quantiles([[3.5]], [0.01, 0.4, 0.99]).tolist() == [GRADES]


def test_an_ordered_x_follows_the_ordered_kernel(table: pd.DataFrame) -> None:
    x = grades(table["x"])
    expected = np.average(table["y"], weights=0.3 ** x.cat.codes.to_numpy())
    fitted = ConditionalDensity("fixed", bandwidths=[0.5, 0.3]).fit(x.to_frame(), table["y"])
    assert_allclose(fitted.predict(pd.DataFrame({"x": ["low"]})), [expected])
    numbered = (x.cat.codes + 9).to_frame()
    assert_allclose(fitted.set_params(ordered=[0]).fit(numbered, table["y"]).predict([[9]]), [expected])
    with pytest.raises(ValueError, match="no known order"):
        fitted.fit(x.astype(str).to_frame(), table["y"])


def test_a_y_that_is_no_set_of_levels_is_refused(table: pd.DataFrame) -> None:
    with pytest.raises(ValueError, match=r"only numbers.*'none'"):
        ConditionalDensity().fit(table[["x"]], table["y"].astype(str).mask(table.index == 3, "none"))
    with pytest.raises(ValueError, match=r"constant|one level"):
        ConditionalDensity().fit(table[["x"]], ["same"] * len(table))
