import os
import shutil
import subprocess
from collections.abc import Callable

import numpy as np
import pandas as pd
import pytest

from kcde import ConditionalDensity


@pytest.fixture(scope="session")
def table() -> pd.DataFrame:
    """y is normal about x, plus 3 in the south, with an SD of 0.5."""
    random = np.random.default_rng(1)
    x = random.uniform(0, 4, 300)
    side = random.choice(["north", "south"], len(x))
    return pd.DataFrame({"x": x, "side": side, "y": x + 3 * (side == "south") + random.normal(0, 0.5, len(x))})


@pytest.fixture(scope="session")
def model(table: pd.DataFrame) -> ConditionalDensity:
    return ConditionalDensity(random_state=1).fit(table[["x", "side"]], table["y"])


@pytest.fixture(scope="session")
def kcde() -> Callable[..., str]:
    """Runs the command line, and returns what it prints."""
    program = shutil.which("kcde")
    if program is None:
        pytest.skip("the command line, kcde, is not on the PATH")

    def run(*words: str | os.PathLike[str]) -> str:
        return subprocess.run([program, *words], check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout

    return run
