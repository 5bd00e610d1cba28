"""Each kind of answer, against the formula of a kernel estimate at given bandwidths."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.stats import kstest, norm

from kcde import ConditionalDensity, KcdeWarning, _source

H_Y, H_X = 0.3, 0.4
RANDOM = np.random.default_rng(2)
X = RANDOM.uniform(0, 4, (80, 1))
Y = X[:, 0] + RANDOM.normal(0, 0.5, len(X))
ROW_WEIGHTS = RANDOM.uniform(0.5, 2, len(X))
QUERIES = np.array([[0.7], [2.0], [3.1]])
GRID = np.array([0.5, 1.0, 2.2, 3.5])

WEIGHTS = ROW_WEIGHTS * norm.pdf(QUERIES, X[:, 0], H_X)
WEIGHTS /= WEIGHTS.sum(axis=1, keepdims=True)


@pytest.fixture(scope="module")
def fixed() -> ConditionalDensity:
    return ConditionalDensity("fixed", bandwidths=[H_Y, H_X]).fit(X, Y, sample_weight=ROW_WEIGHTS)


def test_on_a_grid(fixed: ConditionalDensity) -> None:
    for method, kernel in ("density", norm.pdf), ("cdf", norm.cdf), ("survival", norm.sf):
        expected = WEIGHTS @ kernel(GRID, Y[:, None], H_Y)
        assert_allclose(getattr(fixed, f"predict_{method}")(QUERIES, GRID), expected, atol=1e-9)
    assert_array_equal(fixed.predict_mass(QUERIES, GRID), np.zeros((3, 4)))


def test_moments_and_mode(fixed: ConditionalDensity) -> None:
    assert_allclose(fixed.predict(QUERIES), WEIGHTS @ Y)
    assert_allclose(fixed.predict_std(QUERIES) ** 2, WEIGHTS @ Y**2 - (WEIGHTS @ Y) ** 2 + H_Y**2)
    fine = np.linspace(-1, 5, 6001)
    assert_allclose(fixed.predict_mode(QUERIES), fine[(WEIGHTS @ norm.pdf(fine, Y[:, None], H_Y)).argmax(1)], atol=2e-3)


def test_quantiles_and_intervals_hold_their_probability(fixed: ConditionalDensity) -> None:
    quantiles = fixed.predict_quantiles(QUERIES, [0.9, 0.1])
    assert_allclose((WEIGHTS * norm.cdf(quantiles[:, :1], Y, H_Y)).sum(axis=1), 0.9)
    lower, upper = fixed.predict_interval(QUERIES, 0.8).T
    assert_allclose(fixed.cdf(QUERIES, upper) - fixed.cdf(QUERIES, lower), 0.8, atol=1e-5)
    assert (upper - lower <= quantiles[:, 0] - quantiles[:, 1] + 1e-6).all()


def test_scores_at_each_rows_own_y(fixed: ConditionalDensity) -> None:
    y = GRID[:3]
    logs = np.log((WEIGHTS * norm.pdf(y[:, None], Y, H_Y)).sum(axis=1))
    assert_allclose(fixed.log_density(QUERIES, y), logs)
    assert fixed.score(QUERIES, y) == pytest.approx(logs.mean())
    assert fixed.score(QUERIES, y, sample_weight=[0, 1, 3]) == pytest.approx((logs[1] + 3 * logs[2]) / 4)
    fine, step = np.linspace(-4, 8, 24001, retstep=True)
    squares = (WEIGHTS @ norm.cdf(fine, Y[:, None], H_Y) - (fine >= y[:, None])) ** 2
    assert_allclose(fixed.crps(QUERIES, y), squares.sum(axis=1) * step, atol=1e-3)


def test_draws_follow_the_distribution_and_the_seed(fixed: ConditionalDensity) -> None:
    draws = fixed.sample(QUERIES, 2000, random_state=3)
    for row, weights in zip(draws, WEIGHTS, strict=True):
        assert kstest(weights @ norm.cdf(row, Y[:, None], H_Y), "uniform").pvalue > 0.001
    assert_array_equal(fixed.sample(QUERIES, 2000, random_state=3), draws)
    assert not np.array_equal(fixed.sample(QUERIES, 2000, random_state=4), draws)


def test_the_size_of_a_batch_changes_nothing(fixed: ConditionalDensity, monkeypatch: pytest.MonkeyPatch) -> None:
    logs, draws = fixed.log_density(X, Y), fixed.sample(X, 2, random_state=1)
    monkeypatch.setattr(_source, "_BATCH_NUMBERS", 21)
    assert_array_equal(fixed.log_density(X, Y), logs)
    assert_array_equal(fixed.sample(X, 2, random_state=1), draws)


def test_the_default_finds_the_truth(model: ConditionalDensity) -> None:
    rows = pd.DataFrame({"x": [1.0, 3.0], "side": ["south", "north"]})
    assert_allclose(model.predict_quantiles(rows, [0.16, 0.5, 0.84]), [[3.5, 4, 4.5], [2.5, 3, 3.5]], atol=0.3)


def test_qp_gets_the_same_distributions(fixed: ConditionalDensity) -> None:
    pytest.importorskip("qp")
    ensemble = fixed.to_qp(QUERIES, np.linspace(-3, 7, 1001))
    assert ensemble.npdf == len(QUERIES)
    assert_allclose(ensemble.pdf(GRID), fixed.predict_density(QUERIES, GRID), atol=1e-3)
    assert_allclose(ensemble.ppf([0.1, 0.9]), fixed.predict_quantiles(QUERIES, [0.1, 0.9]), atol=0.02)
    assert_allclose(ensemble.ancil["zmode"], fixed.predict_mode(QUERIES), atol=0.01)
    assert fixed.to_qp(QUERIES[:1]).npdf == 1
    with pytest.warns(KcdeWarning, match="too short or too coarse"):
        fixed.to_qp(QUERIES, np.linspace(0, 2, 50))


def test_a_band_is_as_wide_as_the_error_of_a_median() -> None:
    y = RANDOM.normal(size=400)
    fitted = ConditionalDensity("fixed", bandwidths=[0.1, 1e9]).fit(RANDOM.uniform(size=(400, 1)), y)
    bands = fitted.bands(200)
    lower, upper = bands.quantiles([[0.5]], [0.1, 0.5], level=0.9)[0, 1]
    assert (lower + upper) / 2 == pytest.approx(fitted.predict_quantiles([[0.5]], [0.5])[0, 0])
    assert (upper - lower) / 2 == pytest.approx(norm.ppf(0.95) * np.sqrt(np.pi / 2 / 400), rel=0.35)
    lower, upper = bands.density([[0.5]], [0, 1])[0].T
    assert (lower < fitted.predict_density([[0.5]], [0, 1])).all()
    assert (upper > fitted.predict_density([[0.5]], [0, 1])).all()
