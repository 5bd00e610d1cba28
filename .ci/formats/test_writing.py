"""What kcde writes, read back by pyarrow, Astropy and pandas, against its own CSV."""

from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow.parquet as pq
import pytest
from astropy.io import fits
from astropy.table import Table

from conftest import Kcde

QUERIES = "objid,a,name,zip\n1237648720693755918,3.5,Zürich,007\n1237648720693755919,,,012\n-4,900,=1+1,120\n"


def read(file: Path) -> pd.DataFrame:
    if file.suffix == ".parquet":
        return pq.read_table(file, page_checksum_verification=True).to_pandas()
    if file.suffix == ".fits":
        with fits.open(file) as units:
            units.verify("exception")
        frame = Table.read(file).to_pandas()
        return frame.map(lambda cell: cell.decode() if isinstance(cell, bytes) else cell)
    return pd.read_csv(file, float_precision="round_trip", dtype={"zip": str})


def assert_same(found: pd.DataFrame, expected: pd.DataFrame) -> None:
    assert list(found) == list(expected)
    for name in expected:
        if expected[name].dtype.kind == "f":
            np.testing.assert_allclose(found[name], expected[name], rtol=1e-9, err_msg=name)
        else:
            assert found[name].fillna("").tolist() == expected[name].fillna("").tolist(), name


@pytest.mark.parametrize("command", ["predict", "sample", "validate", "generate"])
def test_each_format_holds_what_the_csv_holds(kcde: Kcde, tmp_path: Path, command: str) -> None:
    queries = tmp_path / "queries.csv"
    queries.write_text(QUERIES, encoding="utf-8")
    arguments = {
        "predict": [kcde.model, queries, "--keep", "objid,zip"],
        "sample": [kcde.model, queries],
        "validate": [kcde.training, "--y", "y", "--method", "rule"],
        "generate": ["bimodal-sine", "--rows", 1000],
    }[command]
    names = ["t.csv", "t.csv.gz", "t.parquet", "t.fits"]
    for name in names:
        kcde.succeed(command, *arguments, "-o", tmp_path / name)
    for name in names[1:]:
        assert_same(read(tmp_path / name), read(tmp_path / names[0]))


@pytest.mark.parametrize("name", ["t.parquet", "t.fits"])
def test_text_is_kept_as_it_is(kcde: Kcde, tmp_path: Path, name: str) -> None:
    queries = tmp_path / "queries.csv"
    queries.write_text(QUERIES, encoding="utf-8")
    kcde.succeed("predict", kcde.model, queries, "--keep", "name", "-o", tmp_path / name)
    assert read(tmp_path / name)["name"].fillna("").tolist() == ["Zürich", "", "=1+1"]
