"""Under a small heap, large files stream, and those that unpack past a limit are refused."""

import gzip
import zipfile
from collections.abc import Callable
from pathlib import Path

import h5py
import numpy as np
import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from conftest import Kcde, write_feather

HEAP = "64m"
MIB = 1 << 20


def gzip_of_empty_lines(file: Path) -> None:
    file.write_bytes(gzip.compress(b"a,y\n" + b"1,2\n" * 100_000) + gzip.compress(b"\n" * (16 * MIB)) * 256)


def gzip_of_rows(file: Path) -> None:
    file.write_bytes(gzip.compress(b"a,y\n") + gzip.compress(b"1,2\n" * (4 * MIB)) * 256)


def workbook_of_blanks(file: Path) -> None:
    openpyxl.Workbook().save(file)
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet2.xml", b" " * (100 * MIB))


def parquet_of_one_page(file: Path) -> None:
    pq.write_table(pa.table({"a": ["x" * (100 * MIB)], "y": [1.0]}), file, compression="zstd", write_statistics=False)


def parquet_of_many_rows(file: Path) -> None:
    zeros = np.zeros(5_000_000, np.int8)
    pq.write_table(pa.table({"a": zeros, "y": zeros}), file)


def feather_of_one_batch(file: Path) -> None:
    table = pa.table({"a": ["x" * (100 * MIB)], "y": [1.0]})
    write_feather(table, file, "zstd", 1)


def hdf5_of_one_chunk(file: Path) -> None:
    with h5py.File(file, "w") as tables:
        for name in ("a", "y"):
            tables.create_dataset(name, data=np.ones(9), maxshape=(None,), chunks=(8 * MIB,), compression="gzip")


@pytest.mark.parametrize(
    "write",
    [
        gzip_of_empty_lines,
        gzip_of_rows,
        workbook_of_blanks,
        parquet_of_one_page,
        parquet_of_many_rows,
        feather_of_one_batch,
        hdf5_of_one_chunk,
    ],
)
def test_a_file_past_a_limit_is_refused(kcde: Kcde, tmp_path: Path, write: Callable[[Path], None]) -> None:
    write(tmp_path / "t")
    result = kcde.run("fit", tmp_path / "t", "--y", "y", "-o", tmp_path / "m", heap=HEAP)
    assert result.returncode == 2, result.stderr
    assert "limit of" in result.stderr
    assert not (tmp_path / "m").exists()


@pytest.mark.parametrize("kind", ["parquet", "feather", "hdf5"])
def test_a_file_larger_than_the_heap_streams(kcde: Kcde, tmp_path: Path, kind: str) -> None:
    """All rows but the first lack an x, so that the time goes on reading."""
    rows = 100_000
    columns = {"a": np.r_[1.0, np.full(rows - 1, np.nan)], "note": np.array([b"%0900d" % row for row in range(rows)])}
    file = tmp_path / "t"
    if kind == "hdf5":
        with h5py.File(file, "w") as tables:
            tables.update(columns)
    elif kind == "parquet":
        pq.write_table(pa.table(columns), file)
    else:
        write_feather(pa.table(columns), file, "zstd", 4096)
    kcde.succeed("predict", kcde.model, file, "--keep", "note", "-o", tmp_path / "out.parquet", heap=HEAP)
    assert pq.read_table(tmp_path / "out.parquet")["note"].to_pylist() == columns["note"].astype(str).tolist()
