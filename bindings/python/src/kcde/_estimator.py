"""The scikit-learn estimator."""

import os
from collections.abc import Hashable, Iterable, Mapping
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from sklearn.base import BaseEstimator, RegressorMixin
from sklearn.utils import ClassifierTags
from sklearn.utils.metaestimators import available_if
from sklearn.utils.validation import check_is_fitted

from kcde import _columns, _sample, _settings
from kcde._answers import Answers, RandomState, Target, checked_count, seeds_for
from kcde._bands import Bands
from kcde._columns import Column, Floats
from kcde._jvm import python_errors, to_java, wait
from kcde._model import Model
from kcde._scale import Levels, Numbers
from kcde._source import Source, bridge
from kcde._warnings import warn


class Response(Answers):
    """One response of a model of several. It answers as a model of that response alone does."""

    def __init__(self, target: Target) -> None:
        self._own_target = target

    def _target(self) -> Target:
        return self._own_target


class ConditionalDensity(Answers, RegressorMixin, BaseEstimator):
    """Estimates the whole distribution of y at any x.

    X is an array or a pandas frame. It may hold numbers, categories, text, dates and missing values. y holds
    numbers, or levels, or up to eight columns of numbers.

    Parameters
    ----------
    method : {"auto", "adaptive", "fixed", "rule", "paper"}
        "auto" needs no tuning, and alone uses rows with missing values. "adaptive" is quicker.
    y_type : {"auto", "continuous", "discrete", "categorical"}
        Overrides what is detected. With "categorical", scikit-learn takes the estimator for a classifier.
    lower, upper : float, optional
        Bounds that y cannot pass.
    categorical : list of names or places from 0, optional
        Columns of numbers that are codes. Text, booleans and pandas' categories are always categorical.
    ordered : list of names or places from 0, optional
        Columns of numbers that are levels with an order. pandas' ordered categories always are.
    cyclic : dict, optional
        The period of each column that wraps round, such as ``{"hour": 24}``.
    kernel : {"gaussian", "epanechnikov"}, optional
        For the methods "fixed" and "rule".
    criterion : {"likelihood", "ise"}, optional
        What the method "fixed" chooses its bandwidths by.
    bandwidths : list of float, optional
        Skips the search of "fixed": that of each response and then each column's, in the data's units.
    n_jobs : int, optional
        Threads for fitting and predicting. None and -1 mean one a core. Results do not depend on it.
    random_state : int or RandomState, optional
        The seed. None means the command line's default, so every fit is repeatable.
    verbose : bool
        Whether a fit prints its stages on standard error.

    Attributes
    ----------
    summary_ : FitSummary, or JointSummary for several responses
    classes_ : array of the sorted levels, if y is categorical
    n_features_in_ : int
    feature_names_in_ : array of str, if X had column names
    """

    def __init__(
        self,
        method: str = "auto",
        *,
        y_type: str = "auto",
        lower: float | None = None,
        upper: float | None = None,
        categorical: Iterable[Hashable] | None = None,
        ordered: Iterable[Hashable] | None = None,
        cyclic: Mapping[Any, float] | None = None,
        kernel: str | None = None,
        criterion: str | None = None,
        bandwidths: ArrayLike | None = None,
        n_jobs: int | None = None,
        random_state: RandomState = None,
        verbose: bool = False,
    ) -> None:
        self.method = method
        self.y_type = y_type
        self.lower = lower
        self.upper = upper
        self.categorical = categorical
        self.ordered = ordered
        self.cyclic = cyclic
        self.kernel = kernel
        self.criterion = criterion
        self.bandwidths = bandwidths
        self.n_jobs = n_jobs
        self.random_state = random_state
        self.verbose = verbose

    def fit(
        self, X: Any, y: Any, sample_weight: Any = None, groups: Any = None, time: Any = None
    ) -> "ConditionalDensity":
        """Fits the model. Only the ratios of the weights matter.

        Rows that share a value of `groups`, such as a patient, are left out together while the fit is tuned. With
        `time`, as numbers or dates, they are left out in blocks.
        """
        if y is None:
            raise ValueError("ConditionalDensity requires y to be passed, but the target y is None")
        frame = _columns.as_frame(X)
        if len(frame) == 1:
            raise ValueError("a distribution cannot be fitted to 1 sample")
        responses = _sample.responses(y, frame)
        with python_errors():
            estimator = _settings.java_estimator(self.get_params(), len(responses))
            builder = _sample.builder_with_x(frame, self.categorical, self.ordered, self.cyclic)
            _sample.add_design(builder, len(frame), sample_weight, groups, time)
            sample = _sample.with_y(builder, responses, self.y_type)
            model = Model(wait(bridge("Job").fit(estimator, sample), self.verbose))
        self._adopt(model, _columns.has_names(frame), responses[0])
        for message in self.summary_.warnings:
            warn(message)
        return self

    @available_if(lambda self: self.y_type == "categorical" or hasattr(self, "classes_"))  # type: ignore[untyped-decorator]
    def predict_proba(self, X: Any) -> Floats:
        """Returns each row's probability of each of `classes_`, shape (n, len(classes_))."""
        check_is_fitted(self)
        return self.predict_mass(X, self.classes_)

    def log_density(self, X: Any, y: Any) -> Floats:
        """Returns the log density of each row at its own y, shape (n,). For several responses it is the joint one."""
        if not self._fitted().is_joint:
            return super().log_density(X, y)
        joint = self._joint()
        rows = joint.rows(X)
        own = self._own_y(y, len(rows))
        return joint.read(rows, 1, lambda part: bridge("Readings").jointLogDensity(to_java(own[part])))[:, 0]

    def sample(self, X: Any, n_draws: int = 1, random_state: RandomState = None) -> NDArray[Any]:
        """Returns random values of y, shape (n, n_draws), or joint draws of k responses, shape (n, k, n_draws).

        Without a `random_state`, NumPy's global one is used.
        """
        if not self._fitted().is_joint:
            return super().sample(X, n_draws, random_state)
        joint, count, k = self._joint(), checked_count("n_draws", n_draws), len(self._model.responses)
        rows = joint.rows(X)
        seeds = seeds_for(rows, random_state)
        draws = joint.read(rows, count * k, lambda part: bridge("Readings").jointDraws(count, to_java(seeds[part])))
        return draws.reshape(-1, count, k).transpose(0, 2, 1)

    def predict_joint_density(self, X: Any, first: ArrayLike, second: ArrayLike) -> Floats:
        """Returns the density of the first two responses at each pair of values, shape (n, len(first), len(second))."""
        joint, a, b = self._joint(), _columns.points("first", first), _columns.points("second", second)
        reading = bridge("Readings").jointGrid(to_java(a), to_java(b))
        return joint.read(joint.rows(X), len(a) * len(b), lambda _: reading).reshape(-1, len(a), len(b))

    def energy_score(self, X: Any, y: Any, random_state: RandomState = 0) -> Floats:
        """Returns an unbiased estimate, from draws, of each row's energy score, shape (n,). Lower is better."""
        joint = self._joint()
        rows = joint.rows(X)
        own, seeds = self._own_y(y, len(rows)), seeds_for(rows, random_state)
        reading = bridge("Readings").energyScore
        return joint.read(rows, 1, lambda part: reading(to_java(own[part]), to_java(seeds[part])))[:, 0]

    def marginal(self, response: str | int) -> Response:
        """Returns one of several responses, by name or by place from 0, whatever the others are."""
        k = self._place(response)
        return Response(Target([self._marginal(k)], Numbers(), partial(self._model.training_y, k)))

    def conditional(self, response: str | int) -> Response:
        """Returns one of several responses given the others, which its X must hold: by name, or after the columns."""
        k = self._place(response)
        others = self._model.responses[:k] + self._model.responses[k + 1 :]
        source = self._source(bridge("Source").conditional(self._model.java, k), others)
        return Response(Target([source], Numbers(), partial(self._model.training_y, k)))

    def bands(self, resamples: int = 50, random_state: RandomState = 1) -> Bands:
        """Refits the model on so many random halves of its rows, groups or blocks of time, for error bands."""
        if self._fitted().is_joint:
            raise ValueError("error bands need a model of one response")
        count, seed, threads = checked_count("resamples", resamples), _settings.seed(random_state), self._threads()
        with python_errors():
            bands = wait(bridge("Job").bands(self._model.java, count, seed, threads), self.verbose)
        return Bands(self._source(bridge("Source").bands(bands)), self._scale)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the model file that the command line, Java and R also read."""
        self._fitted().save(path)

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> "ConditionalDensity":
        """Reads a model file. Its method, seed, bounds and kinds of column become the parameters."""
        model = Model.load(path)
        names = [column.name for column in model.columns]
        named = names != _columns.default_names(len(names))
        estimator = cls(**_settings.params_of(model.chain[0], names if named else range(len(names))))
        estimator._adopt(model, named, None)
        return estimator

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.allow_nan = True
        # poor_score keeps scikit-learn's checks from reading `score` as R² or accuracy.
        if self.y_type == "categorical":
            tags.estimator_type, tags.regressor_tags = "classifier", None
            tags.classifier_tags = ClassifierTags(poor_score=True)
        else:
            tags.regressor_tags.poor_score = tags.target_tags.multi_output = True
        return tags

    def _adopt(self, model: Model, named: bool, y: Any) -> None:
        for stale in "feature_names_in_", "classes_":
            if hasattr(self, stale):
                delattr(self, stale)
        self._model = model
        self._scale: Numbers | Levels = Numbers()
        self.summary_ = model.summary()
        self.n_features_in_ = len(model.columns)
        if named:
            self.feature_names_in_ = np.array([column.name for column in model.columns], dtype=object)
        if model.responses[0].kind == "category":
            self._scale = Levels.of(model.responses[0], y)
            self.classes_ = np.sort(self._scale.labels)

    def _fitted(self) -> Model:
        check_is_fitted(self)
        return self._model

    def _threads(self) -> int:
        return _settings.threads(self.n_jobs)

    def _source(self, java: Any, more: tuple[Column, ...] = ()) -> Source:
        named = hasattr(self, "feature_names_in_")
        return Source(java, self._model.columns + more, named, self._model.missing_codes, self._threads())

    def _target(self) -> Target:
        model = self._fitted()
        if model.is_joint:
            sources = [self._marginal(k) for k in range(len(model.responses))]
        else:
            sources = [self._source(bridge("Source").single(model.java))]
        return Target(sources, self._scale, partial(model.training_y, 0))

    def _marginal(self, k: int) -> Source:
        return self._source(bridge("Source").marginal(self._model.java, k))

    def _response_names(self) -> list[str]:
        if not self._fitted().is_joint:
            raise ValueError("this needs a model of several responses, and this one has one")
        return [response.name for response in self._model.responses]

    def _joint(self) -> Source:
        self._response_names()
        return self._source(bridge("Source").joint(self._model.java))

    def _place(self, response: str | int) -> int:
        names = self._response_names()
        if response not in [*names, *range(len(names))]:
            raise ValueError(f"there is no response {response!r}; they are {names}")
        return names.index(response) if isinstance(response, str) else int(response)

    def _own_y(self, y: Any, rows: int) -> Floats:
        if not self._model.is_joint:
            return super()._own_y(y, rows)
        frame, names = _columns.as_frame(y), self._response_names()
        if set(names) <= set(frame.columns):
            frame = frame[names]
        elif frame.shape[1] != len(names) or set(names) & set(frame.columns):
            raise ValueError(f"y must have the columns {names}")
        return np.column_stack([_columns.numbers_per_row("y", frame.iloc[:, k], rows) for k in range(len(names))])
