"""Times the prediction of LightGBM's 19 quantile models, for `kcde bench release`.

usage: lightgbm_speed.py TRAIN.csv QUERIES.csv THREADS

The files have a header, numeric x columns and then y. Each model has LightGBM's defaults: 100 trees of 31 leaves.
Prints the median time for all the queries as a `name=value` line. Reading and training are not timed.
"""

import statistics
import sys
import timeit

import lightgbm as lgb
import numpy as np

LEVELS = np.arange(1, 20) / 20
REPEATS = 3


def main(train_file: str, query_file: str, threads: int) -> None:
    train, queries = (np.loadtxt(file, delimiter=",", skiprows=1, ndmin=2) for file in (train_file, query_file))
    rows = lgb.Dataset(np.ascontiguousarray(train[:, :-1]), train[:, -1].copy())
    settings = {"objective": "quantile", "num_threads": threads, "verbose": -1}
    models = [lgb.train(settings | {"alpha": level}, rows) for level in LEVELS]
    x = np.ascontiguousarray(queries[:, :-1])

    def predict() -> None:
        for model in models:
            model.predict(x, num_threads=threads)

    predict()
    print(f"version=lightgbm {lgb.__version__}")
    print(f"seconds={statistics.median(timeit.repeat(predict, number=1, repeat=REPEATS))}")


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], int(sys.argv[3]))
