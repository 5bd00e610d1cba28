"""The predictive distributions of four widely used tools, for `kcde bench quality`.

usage: quantiles.py TOOL Y "X1 X2 ..." SEED TRAIN.csv TEST.csv [TRAIN.csv TEST.csv ...]

TOOL is quantile-forest, lightgbm, catboost or ngboost, and runs on one thread.
Prints `name=value value ...` lines, with a value for each pair of files.
"""

import sys
import warnings
from collections.abc import Callable
from importlib import metadata

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy import stats

Array = NDArray[np.float64]

# Every tool ends by giving these quantiles, and is scored from them alone.
GRID = (np.arange(1000) + 0.5) / 1000
FITTED_LEVELS = np.r_[0.025, np.arange(1, 20) / 20, 0.975]
INTERVAL = (0.025, 0.975)
VALIDATION_SHARE = 0.2
PATIENCE = 30


def as_numbers(train: pd.DataFrame, test: pd.DataFrame) -> tuple[Array, Array]:
    """Gives each level a 0/1 column, and fills a blank with the median beside a column that marks it."""
    both = pd.get_dummies(pd.concat([train, test]), dtype=float)
    marks = both.loc[:, both.iloc[: len(train)].isna().any()].isna()
    values = np.hstack([both.fillna(both.iloc[: len(train)].median()).to_numpy(float), marks.to_numpy(float)])
    return values[: len(train)], values[len(train) :]


def text_columns(frame: pd.DataFrame) -> list[str]:
    return list(frame.select_dtypes(exclude="number").columns)


def validation_split(rows: int, seed: int) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    order = np.random.RandomState(seed).permutation(rows)
    held = round(VALIDATION_SHARE * rows)
    return order[held:], order[:held]


def interpolated(fitted: Array) -> Array:
    """Uncrosses the fitted quantiles, and joins them by lines against normal scores, which also gives them tails."""
    known, wanted = stats.norm.ppf(FITTED_LEVELS), stats.norm.ppf(GRID)
    left = np.clip(np.searchsorted(known, wanted) - 1, 0, len(known) - 2)
    share = (wanted - known[left]) / (known[left + 1] - known[left])
    rising = np.sort(fitted, axis=1)
    return np.asarray(rising[:, left] + share * (rising[:, left + 1] - rising[:, left]))


def forest(train: pd.DataFrame, y: Array, test: pd.DataFrame, seed: int) -> Array:
    """Meinshausen's quantile forest: 300 trees, leaves of ten rows, and no smoothing."""
    from sklearn.ensemble import RandomForestRegressor

    from forest import shared_leaves

    x, queries = as_numbers(train, test)
    model = RandomForestRegressor(300, min_samples_leaf=10, random_state=seed).fit(x, y)
    order = np.argsort(y)
    cdfs = np.cumsum(shared_leaves(model, x[order], queries).toarray(), axis=1)
    return np.array([y[order][np.searchsorted(cdf, GRID)] for cdf in cdfs])


def lightgbm(train: pd.DataFrame, y: Array, test: pd.DataFrame, seed: int) -> Array:
    """One model for each level, with default trees and a rate of 0.05."""
    import lightgbm as lgb

    both = pd.concat([train, test]).astype(dict.fromkeys(text_columns(train), "category"))
    x, queries = both.iloc[: len(train)], both.iloc[len(train) :]
    kept, held = validation_split(len(y), seed)
    fitted = []
    for level in FITTED_LEVELS:
        settings = {"objective": "quantile", "alpha": level, "learning_rate": 0.05}
        settings |= {"seed": seed, "num_threads": 1, "verbose": -1}
        part = lgb.Dataset(x.iloc[kept], y[kept])
        trial = lgb.train(
            settings,
            part,
            1000,
            valid_sets=[part.create_valid(x.iloc[held], y[held])],
            callbacks=[lgb.early_stopping(PATIENCE, verbose=False)],
        )
        fitted.append(lgb.train(settings, lgb.Dataset(x, y), trial.best_iteration).predict(queries, num_threads=1))
    return interpolated(np.column_stack(fitted))


def catboost(train: pd.DataFrame, y: Array, test: pd.DataFrame, seed: int) -> Array:
    """One model for all levels, with 32 borders a column so that it ends in seconds."""
    from catboost import CatBoostRegressor

    text = text_columns(train)
    x, queries = (frame.fillna(dict.fromkeys(text, "")) for frame in (train, test))
    kept, held = validation_split(len(y), seed)
    settings = {
        "loss_function": "MultiQuantile:alpha=" + ",".join(f"{level:g}" for level in FITTED_LEVELS),
        "learning_rate": 0.08,
        "border_count": 32,
        "cat_features": text,
        "random_seed": seed,
        "thread_count": 1,
        "verbose": False,
        "allow_writing_files": False,
    }
    trial = CatBoostRegressor(iterations=1000, early_stopping_rounds=PATIENCE, **settings)
    trial.fit(x.iloc[kept], y[kept], eval_set=(x.iloc[held], y[held]))
    model = CatBoostRegressor(iterations=trial.get_best_iteration() + 1, **settings).fit(x, y)
    return interpolated(model.predict(queries, thread_count=1))


def ngboost(train: pd.DataFrame, y: Array, test: pd.DataFrame, seed: int) -> Array:
    """A normal distribution, with default trees and a rate of 0.03."""
    from ngboost import NGBRegressor

    x, queries = as_numbers(train, test)
    kept, held = validation_split(len(y), seed)
    settings = {"learning_rate": 0.03, "random_state": seed, "verbose": False}
    # Its trees break ties with NumPy's global generator.
    np.random.seed(seed)  # noqa: NPY002
    trial = NGBRegressor(n_estimators=1000, **settings)
    trial.fit(x[kept], y[kept], X_val=x[held], Y_val=y[held], early_stopping_rounds=PATIENCE)
    normal = NGBRegressor(n_estimators=trial.best_val_loss_itr + 1, **settings).fit(x, y).pred_dist(queries).params
    return np.asarray(normal["loc"][:, None] + normal["scale"][:, None] * stats.norm.ppf(GRID))


TOOLS: dict[str, tuple[str, Callable[[pd.DataFrame, Array, pd.DataFrame, int], Array]]] = {
    "quantile-forest": ("scikit-learn", forest),
    "lightgbm": ("lightgbm", lightgbm),
    "catboost": ("catboost", catboost),
    "ngboost": ("ngboost", ngboost),
}


def scores(quantiles: Array, y: Array) -> tuple[float, float]:
    """Returns the mean CRPS, as twice the mean pinball loss, and the share of rows in the central interval."""
    excess = y[:, None] - quantiles
    crps = 2 * np.mean(np.maximum(GRID * excess, (GRID - 1) * excess))
    lower, upper = np.quantile(quantiles, INTERVAL, axis=1)
    return float(crps), float(np.mean((lower <= y) & (y <= upper)))


def main(tool: str, y_name: str, x_names: list[str], seed: int, files: list[str]) -> None:
    package, predict = TOOLS[tool]
    results = []
    for train_file, test_file in zip(files[::2], files[1::2], strict=True):
        train, test = (pd.read_csv(file, keep_default_na=False, na_values=[""]) for file in (train_file, test_file))
        mean, sd = train[y_name].mean(), train[y_name].std()
        y, truth = ((frame[y_name].to_numpy(float) - mean) / sd for frame in (train, test))
        crps, coverage = scores(predict(train[x_names], y, test[x_names], seed), truth)
        results.append((len(train), len(test), crps * sd, coverage))
    print(f"version={package} {metadata.version(package)}")
    for column, name in enumerate(("train_rows", "test_rows", "crps", "coverage")):
        print(f"{name}=" + " ".join(str(result[column]) for result in results))


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    sys.dont_write_bytecode = True
    main(sys.argv[1], sys.argv[2], sys.argv[3].split(), int(sys.argv[4]) % 2**31, sys.argv[5:])
