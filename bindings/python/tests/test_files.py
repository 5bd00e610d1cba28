"""Model files, shared with the command line."""

import io
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from kcde import ConditionalDensity


def test_the_command_line_reads_our_model(
    model: ConditionalDensity, table: pd.DataFrame, kcde: Callable[..., str], tmp_path: Path
) -> None:
    rows = table.head(20).assign(x=lambda t: t["x"] + 0.01)
    model.save(tmp_path / "model.kcde")
    rows.to_csv(tmp_path / "rows.csv", index=False)
    printed = pd.read_csv(io.StringIO(kcde("predict", tmp_path / "model.kcde", tmp_path / "rows.csv")))
    assert_allclose(model.predict(rows), printed["mean"], rtol=1e-12)
    assert_allclose(model.cdf(rows, rows["y"]), printed["cdf"], rtol=1e-12)


def test_we_read_the_command_lines_model_and_its_missing_codes(
    table: pd.DataFrame, kcde: Callable[..., str], tmp_path: Path
) -> None:
    coded = table.assign(side=np.where(table["side"] == "south", "TRUE", "FALSE"))
    coded.to_csv(tmp_path / "rows.csv", index=False)
    flags = ["--y", "y", "--method", "fixed", "--lower", "-9", "--missing", "-99.9", "--seed", "5"]
    kcde("fit", tmp_path / "rows.csv", *flags, "-o", tmp_path / "model.kcde")
    loaded = ConditionalDensity.load(tmp_path / "model.kcde")
    assert (loaded.method, loaded.lower, loaded.categorical, loaded.random_state) == ("fixed", -9, ["side"], 5)
    means = loaded.predict(pd.DataFrame({"side": [True, False, True], "x": np.array([2, 2, -99.9], np.float32)}))
    assert_allclose(means, [5, 2, np.nan], atol=0.3)


def test_a_relative_path_follows_the_working_folder(
    model: ConditionalDensity, table: pd.DataFrame, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.chdir(tmp_path)
    model.save("my model.kcde")
    assert_array_equal(ConditionalDensity.load(tmp_path / "my model.kcde").predict(table), model.predict(table))


def test_a_bad_file_gets_pythons_own_errors(model: ConditionalDensity, tmp_path: Path) -> None:
    path = tmp_path / "model.kcde"
    with pytest.raises(FileNotFoundError):
        ConditionalDensity.load(path)
    with pytest.raises(OSError, match="absent"):
        model.save(tmp_path / "absent" / "model.kcde")
    model.save(path)
    path.write_bytes(path.read_bytes()[:-9])
    with pytest.raises(ValueError, match=r"model\.kcde"):
        ConditionalDensity.load(path)
