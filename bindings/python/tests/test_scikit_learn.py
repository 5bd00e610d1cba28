import pickle
from collections.abc import Callable

import numpy as np
import pandas as pd
import pytest
import sklearn
from numpy.testing import assert_array_equal
from sklearn.compose import make_column_transformer
from sklearn.model_selection import GridSearchCV, GroupKFold, cross_val_score, cross_validate
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import OneHotEncoder
from sklearn.utils.estimator_checks import check_sample_weight_equivalence_on_dense_data, parametrize_with_checks

from kcde import ConditionalDensity

EXPECTED_FAILURES = {
    "check_sample_weight_equivalence_on_dense_data": "Weights are ratios, not counts: tuning sees fewer rows.",
}
# The log density of a normal with an SD of 0.5, on average.
BEST_SCORE = -0.726


@parametrize_with_checks(  # type: ignore[untyped-decorator]
    [ConditionalDensity()], expected_failed_checks=lambda _: EXPECTED_FAILURES
)
def test_the_estimator_checks(estimator: ConditionalDensity, check: Callable[[ConditionalDensity], None]) -> None:
    check(estimator)


def test_a_weight_is_a_repeated_row_once_nothing_is_tuned() -> None:
    check_sample_weight_equivalence_on_dense_data("fixed", ConditionalDensity("fixed", bandwidths=np.ones(31)))


def test_a_pipeline_scores_the_same_in_several_processes(table: pd.DataFrame) -> None:
    encode = make_column_transformer((OneHotEncoder(drop="first"), ["side"]), remainder="passthrough")
    pipeline = make_pipeline(encode, ConditionalDensity("adaptive"))
    alone = cross_val_score(pipeline, table[["x", "side"]], table["y"], cv=3)
    assert alone.mean() == pytest.approx(BEST_SCORE, abs=0.15)
    assert_array_equal(cross_val_score(pipeline, table[["x", "side"]], table["y"], cv=3, n_jobs=2), alone)


def test_a_search_picks_the_better_bandwidth(table: pd.DataFrame) -> None:
    choices = [[5, 0.3, 0], [0.3, 0.3, 0]]
    search = GridSearchCV(ConditionalDensity("fixed"), {"bandwidths": choices}, cv=2)
    assert search.fit(table[["x", "side"]], table["y"]).best_params_ == {"bandwidths": choices[1]}


def test_groups_are_routed_to_the_fit(table: pd.DataFrame) -> None:
    with sklearn.config_context(enable_metadata_routing=True):
        estimator = ConditionalDensity("adaptive").set_fit_request(groups=True)
        with pytest.raises(ValueError, match="group"):
            # Each fold leaves the fit one group, which it cannot tune on.
            cross_validate(estimator, table[["x"]], table["y"], cv=GroupKFold(2), params={"groups": table["side"]})


def test_a_pickle_answers_to_the_bit(model: ConditionalDensity, table: pd.DataFrame) -> None:
    copy = pickle.loads(pickle.dumps(model))
    assert_array_equal(copy.log_density(table, table["y"]), model.log_density(table, table["y"]))
    assert copy.summary_ == model.summary_
