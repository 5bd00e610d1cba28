"""A tuned random forest as a conditional density estimator, for `kcde bench quality`.

usage: forest.py TRAIN.csv TEST.csv SEED THREADS

The files have a header, numeric x columns and then y. Training rows that share a leaf with a query weight a Gaussian
kernel over y. Prints the scores on the test rows as `name=value` lines.
"""

import sys
from collections.abc import Iterable

import numpy as np
import sklearn
from numpy.typing import NDArray
from scipy import signal, sparse, stats
from sklearn.ensemble import RandomForestRegressor

Array = NDArray[np.float64]

TREES = 200
LEAF_SIZES = (3, 10)
COSINE_TERMS = (0, 15)  # 0: the trees split on y itself
WIDTHS = np.geomspace(0.005, 0.6, 16)  # in SDs of y
VALIDATION_SHARE = 0.15
BROAD_SHARE = 0.002  # of a normal with y's mean and SD
LEVEL = 0.95


def leaf_weights(
    x: Array, y: Array, queries: Array, leaf_size: int, terms: int, seed: int, threads: int
) -> sparse.csr_matrix:
    unit = (y - y.min()) / np.ptp(y)
    target = np.cos(np.pi * np.outer(unit, np.arange(1, terms + 1))) if terms else y
    forest = RandomForestRegressor(
        TREES, min_samples_leaf=leaf_size, max_features=0.5, random_state=seed, n_jobs=threads
    ).fit(x, target)
    return shared_leaves(forest, x, queries)


def shared_leaves(forest: RandomForestRegressor, x: Array, queries: Array) -> sparse.csr_matrix:
    """Returns each training row's weight for each query, as a sparse matrix whose rows sum to 1."""
    trees = len(forest.estimators_)
    offsets = np.cumsum([0] + [tree.tree_.node_count for tree in forest.estimators_])

    def membership(rows: Array) -> sparse.csr_matrix:
        leaves = (forest.apply(rows) + offsets[:-1]).ravel()
        starts = np.arange(0, leaves.size + 1, trees)
        return sparse.csr_matrix((np.ones(leaves.size), leaves, starts), shape=(len(rows), offsets[-1]))

    members = membership(x).T.tocsr()
    sizes = np.diff(members.indptr)
    members.data /= trees * np.repeat(sizes, sizes)
    return membership(queries) @ members


def log_likelihoods(weights: sparse.csr_matrix, centres: Array, y: Array, widths: Iterable[float]) -> list[float]:
    """Returns the mean log density of y at each width, summed exactly."""
    squares = (centres[weights.indices] - np.repeat(y, np.diff(weights.indptr))) ** 2
    means = []
    for width in widths:
        # The cap keeps exp out of its slow subnormal range.
        kernels = np.exp(np.maximum(squares * (-0.5 / width**2), -600)) * weights.data
        density = np.add.reduceat(kernels, weights.indptr[:-1]) / (width * np.sqrt(2 * np.pi))
        means.append(np.log((1 - BROAD_SHARE) * density + BROAD_SHARE * stats.norm.pdf(y)).mean())
    return means


def grid_scores(weights: sparse.csr_matrix, centres: Array, y: Array, width: float) -> Array:
    """Returns the mean CRPS, and the narrowest intervals' coverage and width, from CDFs on a grid."""
    step = min(width / 4, 0.01)
    reach = int(np.ceil(6 * width / step))
    edge = 5 + 6 * width
    grid = np.arange(min(centres.min(), y.min()) - edge, max(centres.max(), y.max()) + edge, step)
    above, below = np.modf((centres - grid[0]) / step)
    rows = np.arange(len(centres))
    nodes = np.r_[below, below + 1].astype(int)
    binned = weights @ sparse.csr_matrix((np.r_[1 - above, above], (np.r_[rows, rows], nodes)), (len(rows), len(grid)))
    # Linear binning adds step^2 / 6 to the variance, which is taken off the kernel.
    kernel = np.diff(stats.norm.cdf(step * np.arange(-reach - 1, reach + 1), scale=np.sqrt(width**2 - step**2 / 6)))
    broad = BROAD_SHARE * stats.norm.cdf(grid)
    tails = np.linspace(1e-6, 1 - LEVEL - 1e-6, 201)
    scores = []
    for row, value in enumerate(y):
        masses = signal.fftconvolve(binned[row].toarray()[0], kernel, mode="same")
        cdf = (1 - BROAD_SHARE) * np.cumsum(np.maximum(masses, 0)) + broad
        past = np.clip((grid - value) / step + 0.5, 0, 1)
        crps = step * np.sum((1 - past) * cdf**2 + past * (1 - cdf) ** 2)
        lower, upper = np.interp(tails, cdf, grid), np.interp(tails + LEVEL, cdf, grid)
        best = np.argmin(upper - lower)
        scores.append((crps, lower[best] <= value <= upper[best], upper[best] - lower[best]))
    return np.asarray(np.mean(scores, axis=0))


def tune(x: Array, y: Array, seed: int, threads: int) -> tuple[int, int, float]:
    """Returns the leaf size, cosine terms and width that score best on a validation split."""
    held, kept = np.split(np.random.RandomState(seed).permutation(len(y)), [round(VALIDATION_SHARE * len(y))])
    trials = []
    for leaf_size in LEAF_SIZES:
        for terms in COSINE_TERMS:
            weights = leaf_weights(x[kept], y[kept], x[held], leaf_size, terms, seed, threads)
            scores = log_likelihoods(weights, y[kept], y[held], WIDTHS)
            trials += [(score, leaf_size, terms, width) for score, width in zip(scores, WIDTHS, strict=True)]
    return max(trials)[1:]


def main(train_file: str, test_file: str, seed: int, threads: int) -> None:
    train, test = (np.loadtxt(file, delimiter=",", skiprows=1, ndmin=2) for file in (train_file, test_file))
    mean, sd = train[:, -1].mean(), train[:, -1].std()
    centres, y = (train[:, -1] - mean) / sd, (test[:, -1] - mean) / sd
    leaf_size, terms, width = tune(train[:, :-1], centres, seed, threads)
    weights = leaf_weights(train[:, :-1], centres, test[:, :-1], leaf_size, terms, seed, threads)
    crps, coverage, interval_width = grid_scores(weights, centres, y, width)
    print(f"version=scikit-learn {sklearn.__version__}")
    print(f"settings=leaves of {leaf_size}; {terms} cosine terms; width {width:.3g} SD")
    print(f"train_rows={len(train)}")
    print(f"test_rows={len(test)}")
    print(f"log_likelihood={log_likelihoods(weights, centres, y, [width])[0] - np.log(sd)}")
    print(f"crps={crps * sd}")
    print(f"coverage={coverage}")
    print(f"interval_width={interval_width * sd}")


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], int(sys.argv[3]) % 2**32, int(sys.argv[4]))
