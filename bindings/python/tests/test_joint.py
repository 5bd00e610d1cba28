"""Several responses, against the formula of a product kernel."""

import pickle

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy.stats import norm

from kcde import ConditionalDensity

RANDOM = np.random.default_rng(3)
X = pd.DataFrame({"x": RANDOM.uniform(0, 4, 120)})
A = X["x"].to_numpy() + RANDOM.normal(0, 1, len(X))
B = 10 - A + RANDOM.normal(0, 0.4, len(X))
Y = pd.DataFrame({"a": A, "b": B})
H_A, H_B, H_X = 0.3, 0.2, 0.5
ROWS = pd.DataFrame({"b": [9.0, 7.5], "x": [1.0, 3.0], "a": [1.2, 2.5]})

WEIGHTS = norm.pdf(ROWS[["x"]], X["x"], H_X)
WEIGHTS /= WEIGHTS.sum(axis=1, keepdims=True)
NEAR_A, NEAR_B = norm.pdf(ROWS[["a"]], A, H_A), norm.pdf(ROWS[["b"]], B, H_B)


@pytest.fixture(scope="module")
def joint() -> ConditionalDensity:
    fitted: ConditionalDensity = pickle.loads(
        pickle.dumps(ConditionalDensity("fixed", bandwidths=[H_A, H_B, H_X]).fit(X, Y))
    )
    return fitted


def test_the_joint_density(joint: ConditionalDensity) -> None:
    expected = (WEIGHTS * NEAR_A * NEAR_B).sum(axis=1)
    assert_allclose(joint.log_density(ROWS, ROWS), np.log(expected))
    on_grid = joint.predict_joint_density(ROWS, ROWS["a"], [0, *ROWS["b"]])
    assert_allclose([on_grid[0, 0, 1], on_grid[1, 1, 2]], expected)


def test_marginals_follow_the_rows_axis(joint: ConditionalDensity) -> None:
    assert_allclose(joint.predict(ROWS), WEIGHTS @ Y)
    assert_allclose(joint.cdf(ROWS, ROWS)[:, 1], (WEIGHTS * norm.cdf(ROWS[["b"]], B, H_B)).sum(axis=1))
    assert_allclose(joint.predict_quantiles(ROWS, [0.1])[:, 1], joint.marginal("b").predict_quantiles(ROWS, [0.1]))


def test_one_response_given_the_other(joint: ConditionalDensity) -> None:
    for name, values, near in ("a", A, NEAR_B), ("b", B, NEAR_A):
        assert_allclose(joint.conditional(name).predict(ROWS), WEIGHTS * near @ values / (WEIGHTS * near).sum(axis=1))
    assert np.isnan(joint.conditional("a").predict(ROWS.assign(b=np.nan))).all()


def test_joint_draws_and_the_energy_score(joint: ConditionalDensity) -> None:
    draws = joint.sample(ROWS[:1], 2000, random_state=1)[0]
    assert_allclose(np.cov(draws), np.cov(Y.T, aweights=WEIGHTS[0], ddof=0) + np.diag([H_A**2, H_B**2]), atol=0.15)
    y = ROWS[["a", "b"]][:1].to_numpy()
    energy = np.hypot(*(draws - y.T)).mean() - np.hypot(*np.diff(draws)).mean() / 2
    assert joint.energy_score(ROWS.iloc[[0] * 30], y.repeat(30, axis=0)).mean() == pytest.approx(energy, abs=0.05)


def test_what_is_refused(joint: ConditionalDensity, model: ConditionalDensity) -> None:
    with pytest.raises(ValueError, match="no response 'c'"):
        joint.marginal("c")
    with pytest.raises(ValueError, match="several responses"):
        model.marginal(0)
    with pytest.raises(ValueError, match="must have the columns"):
        joint.score(ROWS, ROWS[["x", "a"]])
    with pytest.raises(ValueError, match="numeric"):
        ConditionalDensity().fit(X, Y.assign(b="word"))
    with pytest.raises(ValueError, match="'b'"):
        ConditionalDensity().fit(X, Y.assign(b=A))
