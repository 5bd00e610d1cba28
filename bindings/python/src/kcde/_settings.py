"""Turns the estimator's parameters into a Java estimator, and a loaded model's settings back into parameters."""

import math
from collections.abc import Hashable, Mapping, Sequence
from numbers import Integral, Real
from typing import Any

import numpy as np
from joblib import cpu_count
from sklearn.utils import check_random_state

from kcde._jvm import java_class, to_java

_CHOICES = {
    "method": ("auto", "adaptive", "fixed", "rule", "paper"),
    "y_type": ("auto", "continuous", "discrete", "categorical"),
    "kernel": (None, "gaussian", "epanechnikov"),
    "criterion": (None, "likelihood", "ise"),
}
_METHODS_THAT_TAKE = {"kernel": ("fixed", "rule"), "criterion": ("fixed",), "bandwidths": ("fixed",)}


def java_estimator(params: Mapping[str, Any], responses: int) -> Any:
    _check(params)
    estimator = getattr(java_class("dev.kcde.Kcde"), params["method"])()
    if params["method"] == "auto":
        estimator = estimator.yType(_constant("YType", params["y_type"]))
    if params["kernel"] is not None:
        estimator = estimator.kernel(_constant("Kernel", params["kernel"]))
    if params["criterion"] is not None:
        estimator = estimator.criterion(_constant("Criterion", params["criterion"]))
    if params["bandwidths"] is not None:
        given = np.asarray(params["bandwidths"], dtype=np.float64)
        if given.ndim != 1 or len(given) <= responses:
            raise ValueError("bandwidths must be a list: one for each response, and then one for each column of X")
        estimator = estimator.jointBandwidths(to_java(given[:responses]), to_java(given[responses:]))
    if params["random_state"] is not None:
        estimator = estimator.seed(seed(params["random_state"]))
    lower, upper = _bound(params, "lower", -math.inf), _bound(params, "upper", math.inf)
    return estimator.bounds(lower, upper).threads(threads(params["n_jobs"]))


def threads(n_jobs: int | None) -> int:
    jobs = -1 if n_jobs is None else n_jobs
    if not isinstance(jobs, Integral) or jobs == 0:
        raise ValueError(f"n_jobs must be None or a whole number other than 0, not {jobs!r}")
    return int(jobs if jobs > 0 else max(1, cpu_count() + 1 + jobs))


def params_of(model: Any, keys: Sequence[Hashable]) -> dict[str, Any]:
    """What a Java model says of how it was fitted. `keys` are the names or places of its columns."""
    pairs = list(zip(keys, model.columns(), strict=True))
    settings = {str(name): str(value).lower() for name, value in model.settings().items()}
    method = str(model.method().name()).lower()
    return {
        "method": method,
        "y_type": settings.get("y_type", "auto"),
        "lower": float(model.lowerBound()) if math.isfinite(model.lowerBound()) else None,
        "upper": float(model.upperBound()) if math.isfinite(model.upperBound()) else None,
        "categorical": [key for key, column in pairs if column.isCategorical()] or None,
        "ordered": [key for key, column in pairs if column.isOrdered()] or None,
        "cyclic": {key: float(column.period()) for key, column in pairs if column.period() > 0} or None,
        "kernel": str(model.kernel().name()).lower() if method in _METHODS_THAT_TAKE["kernel"] else None,
        "criterion": settings.get("criterion"),
        "random_state": int(settings["seed"]) if "seed" in settings else None,
    }


def _check(params: Mapping[str, Any]) -> None:
    for name, choices in _CHOICES.items():
        if params[name] not in choices:
            raise ValueError(f"{name} must be one of {choices}, not {params[name]!r}")
    for name, methods in _METHODS_THAT_TAKE.items():
        if params[name] is not None and params["method"] not in methods:
            raise ValueError(f"{name} does not apply to method={params['method']!r}; use method='fixed'")
    if params["y_type"] == "discrete" and params["method"] != "auto":
        raise ValueError("y_type='discrete' needs method='auto'")


def _constant(kind: str, name: str) -> Any:
    return java_class(f"dev.kcde.{kind}").valueOf(name.upper())


def seed(random_state: Any) -> int:
    if not isinstance(random_state, Integral):
        return int(check_random_state(random_state).randint(2**31 - 1))
    if abs(int(random_state)) >= 2**63:
        raise ValueError(f"random_state must fit in 64 bits, unlike {random_state}")
    return int(random_state)


def _bound(params: Mapping[str, Any], name: str, default: float) -> float:
    value = default if params[name] is None else params[name]
    if not isinstance(value, Real):
        raise ValueError(f"{name} must be a number or None, not {value!r}")
    return float(value)
