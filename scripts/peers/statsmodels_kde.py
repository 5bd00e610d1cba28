"""statsmodels' KDEMultivariateConditional, for `kcde bench peers`.

usage: statsmodels_kde.py select TRAIN.csv
       statsmodels_kde.py predict TRAIN.csv QUERIES.csv BANDWIDTH_Y BANDWIDTH_X...

The files have a header, numeric x columns and then y. Prints `name=value` lines; `seconds` leaves out start-up and
reading.
"""

import sys
import time
from collections.abc import Iterable

import numpy as np
import statsmodels
from numpy.typing import NDArray
from statsmodels.nonparametric.kernel_density import KDEMultivariateConditional


def read(file: str) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    table = np.loadtxt(file, delimiter=",", skiprows=1, ndmin=2)
    return table[:, -1], table[:, :-1]


def show(name: str, values: Iterable[float]) -> None:
    print(f"{name}=" + " ".join(str(float(value)) for value in values))


def main(task: str, train_file: str, query_file: str = "", *bandwidths: str) -> None:
    y, x = read(train_file)
    types = {"dep_type": "c", "indep_type": "c" * x.shape[1]}
    if task == "select":
        start = time.perf_counter()
        model = KDEMultivariateConditional(y, x, bw="cv_ml", **types)
        show("seconds", [time.perf_counter() - start])
        show("bandwidths", model.bw)
    else:
        model = KDEMultivariateConditional(y, x, bw=np.array(bandwidths, dtype=float), **types)
        queries = read(query_file)
        start = time.perf_counter()
        density, cdf = model.pdf(*queries), model.cdf(*queries)
        show("seconds", [time.perf_counter() - start])
        show("density", density)
        show("cdf", cdf)
    print(f"version=statsmodels {statsmodels.__version__}")


if __name__ == "__main__":
    main(*sys.argv[1:])
