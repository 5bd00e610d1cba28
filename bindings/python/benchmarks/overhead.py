"""Times calls on 100,000 rows from Python against the same calls from Java, in turns in one warm JVM."""

import argparse
import statistics
import time
import warnings
from collections.abc import Callable

import numpy as np
import pandas as pd

from kcde import ConditionalDensity, _sample, _settings, vector_status
from kcde._answers import question
from kcde._jvm import to_java
from kcde._source import bridge

ROWS = 100_000


def compare(name: str, python: Callable[[], object], java: Callable[[], object], repeats: int) -> None:
    def seconds(call: Callable[[], object]) -> float:
        start = time.perf_counter()
        call()
        return time.perf_counter() - start

    pairs = [(seconds(python), seconds(java)) for _ in range(repeats)]
    ours, theirs = (statistics.median(times) for times in zip(*pairs, strict=True))
    print(f"{name}: Python {ours:.3f} s, Java {theirs:.3f} s, ratio {ours / theirs:.3f}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--method", default="auto")
    parser.add_argument("--repeat", type=int, default=3)
    parser.add_argument("--queries-only", action="store_true")
    args = parser.parse_args()
    warnings.simplefilter("ignore")
    random = np.random.default_rng(1)
    X = pd.DataFrame(random.normal(size=(ROWS, 4)), columns=list("abcd"))
    y = (np.sin(X["a"]) + X["b"] * X["c"] + random.normal(0, 0.5, ROWS)).to_numpy()
    model = ConditionalDensity(args.method).fit(X, y)
    print(vector_status())

    # The Java side starts from data that are already Java's, and makes no call back to Python.
    estimator = _settings.java_estimator(model.get_params(), 1)
    sample = _sample.with_y(_sample.builder_with_x(X, None, None, None), _sample.responses(y, X), "auto")
    if not args.queries_only:
        compare("fit", lambda: model.fit(X, y), lambda: estimator.fit(sample), args.repeat)

    batch = bridge("Batch")(bridge("Source").single(model._model.java), to_java(X.to_numpy()), _settings.threads(None))
    means, logs = (bridge("Readings").atOwnPoint(question(name), to_java(y)) for name in ("MEAN", "LOG_DENSITY"))
    for warming in means, logs:
        batch.start(1, warming).result()
    compare("predict", lambda: model.predict(X), lambda: batch.start(1, means).result(), args.repeat)
    compare("log_density", lambda: model.log_density(X, y), lambda: batch.start(1, logs).result(), args.repeat)


if __name__ == "__main__":
    main()
