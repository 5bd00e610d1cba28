"""Every cell of files that pyarrow, openpyxl, h5py and Astropy write, against the values that they were given."""

import datetime as dt
from decimal import Decimal
from pathlib import Path
from typing import Any

import h5py
import numpy as np
import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from astropy.io import votable
from astropy.table import MaskedColumn, Table
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from conftest import Kcde, write_feather

ROWS = 700
Columns = dict[str, list[Any]]


def with_gaps(values: list[Any]) -> list[Any]:
    return [None if row % 11 == 3 else value for row, value in enumerate(values)]


def common() -> Columns:
    random = np.random.default_rng(1)
    return {
        "a": random.uniform(0, 40, ROWS).tolist(),
        "single": with_gaps([(row - 300) / 8 for row in range(ROWS)]),
        "whole": with_gaps(random.integers(-30_000, 30_000, ROWS).tolist()),
        "objid": [1237648720693755918 + row for row in range(ROWS)],
        "site": with_gaps([["north", "NA", "a ridge, far from the others"][row % 3] for row in range(ROWS)]),
        "flag": [row % 3 == 0 for row in range(ROWS)],
    }


def times() -> Columns:
    moments = [dt.datetime(1965, 3, 1, 1, 2, 3) + dt.timedelta(hours=777 * row) for row in range(ROWS)]
    return {
        "moment": with_gaps(moments),
        "day": [moment.date() for moment in moments],
        "clock": [moment.time() for moment in moments],
    }


def assert_reads(kcde: Kcde, file: Path, expected: Columns, *flags: str) -> None:
    cells = kcde.cells(file, list(expected), *flags)
    for name, values in expected.items():
        assert len(cells[name]) == len(values)
        for text, value in zip(cells[name], values, strict=True):
            if isinstance(value, float):
                assert float(text) == pytest.approx(value, rel=1e-15), name
            else:
                spelt = value.isoformat() if isinstance(value, dt.date | dt.time) else str(value)
                assert text == ("" if value is None else spelt), name


def arrow_table() -> tuple[pa.Table, Columns]:
    columns = common() | times()
    columns["price"] = with_gaps([Decimal(row - 50) / 4 + Decimal("0.00") for row in range(ROWS)])
    columns["unsigned"] = [2**64 - 1 - row for row in range(ROWS)]
    columns["level"] = with_gaps([["Zürich", "東京"][row % 2] for row in range(ROWS)])
    types = {
        "single": pa.float32(),
        "whole": pa.int16(),
        "price": pa.decimal128(9, 2),
        "unsigned": pa.uint64(),
        "level": pa.dictionary(pa.int8(), pa.string()),
    }
    arrays = {name: pa.array(values, types.get(name)) for name, values in columns.items()}
    unread = pa.array([[1.0] * (row % 4) for row in range(ROWS)])
    return pa.table({"spectrum": unread, **arrays}), columns


@pytest.mark.parametrize(
    "options",
    [
        {"compression": "snappy"},
        {"compression": "gzip", "use_deprecated_int96_timestamps": True, "version": "1.0"},
        {"compression": "zstd", "data_page_version": "2.0", "write_page_checksum": True},
        {"compression": "lz4", "store_decimal_as_integer": True},
        {
            "compression": "none",
            "use_dictionary": False,
            "column_encoding": {"a": "BYTE_STREAM_SPLIT", "whole": "DELTA_BINARY_PACKED", "site": "DELTA_BYTE_ARRAY"},
        },
    ],
    ids=lambda options: options["compression"],
)
def test_parquet(kcde: Kcde, tmp_path: Path, options: dict[str, Any]) -> None:
    table, columns = arrow_table()
    columns["pos.ra"] = columns["single"]
    table = table.append_column("pos", pa.array([None if ra is None else {"ra": ra} for ra in columns["single"]]))
    pq.write_table(table, tmp_path / "t", row_group_size=300, data_page_size=256, write_batch_size=50, **options)
    assert_reads(kcde, tmp_path / "t", columns)


@pytest.mark.parametrize("compression", ["lz4", "zstd", None])
def test_feather(kcde: Kcde, tmp_path: Path, compression: str | None) -> None:
    table, columns = arrow_table()
    table = table.add_column(0, "view", pa.array(columns["site"], pa.string_view()))
    table = table.append_column("large", pa.array(columns["site"], pa.large_string()))
    write_feather(table, tmp_path / "t", compression, 300)
    assert_reads(kcde, tmp_path / "t", columns | {"view": columns["site"], "large": columns["site"]})


@pytest.mark.parametrize("from_1904", [False, True])
def test_workbook(kcde: Kcde, tmp_path: Path, from_1904: bool) -> None:
    columns = common() | times()
    columns["objid"] = [str(value) for value in columns["objid"]]
    book = openpyxl.Workbook()
    if from_1904:
        book.epoch = CALENDAR_MAC_1904
    book.active.append(["Notes on the survey"])
    sheet = book.create_sheet("Rows")
    sheet.append(["Survey of 2024"])
    sheet.append([])
    sheet.append(list(columns))
    for row in zip(*columns.values(), strict=True):
        sheet.append(row)
    for cell in sheet["A"]:
        cell.number_format = '0.0 "days"'
    book.save(tmp_path / "t")
    assert_reads(kcde, tmp_path / "t", columns, *(["--sheet", "rows"] if from_1904 else []))


@pytest.mark.parametrize(
    ("libver", "storage"),
    [
        ("earliest", {}),
        ("earliest", {"chunks": True, "compression": "gzip", "shuffle": True, "fletcher32": True}),
        ("latest", {"chunks": True, "compression": "lzf"}),
    ],
)
def test_hdf5_group(kcde: Kcde, tmp_path: Path, libver: str, storage: dict[str, Any]) -> None:
    columns = {name: [value for value in values if value is not None][:600] for name, values in common().items()}
    if libver == "latest":
        del columns["flag"]
    types = {"a": ">f8", "single": "f4", "whole": "i2", "site": h5py.string_dtype()}
    magnitudes = np.arange(1800.0).reshape(600, 3)
    with h5py.File(tmp_path / "t", "w", libver=libver, userblock_size=512) as file:
        file["calibration/gain"], file["calibration/bias"] = [1.0, 2.0], [3.0, 4.0]
        group = file.create_group("survey/rows")
        for name, values in columns.items():
            plain = not storage or name == "site"
            group.create_dataset(
                name, data=np.array(values, types.get(name)), **({} if plain else storage | {"chunks": (128,)})
            )
        group.create_dataset("mag", data=magnitudes, **(storage | {"chunks": (250, 2)} if storage else {}))
    columns |= {f"mag[{band + 1}]": magnitudes[:, band].tolist() for band in range(3)}
    assert_reads(kcde, tmp_path / "t", columns, "--table", "survey/rows")


def test_hdf5_records_in_the_newest_layout_are_refused_with_a_remedy(kcde: Kcde, tmp_path: Path) -> None:
    with h5py.File(tmp_path / "t", "w", libver="latest") as file:
        file["rows"] = np.zeros(5, [("a", "f8"), ("y", "f8")])
    assert "without libver='latest'" in kcde.run("predict", kcde.model, tmp_path / "t").stderr


def astropy_table() -> tuple[Table, Columns]:
    columns = common()
    table = Table()
    for name, values in columns.items():
        filled = [values[0] if value is None else value for value in values]
        gaps = [value is None for value in values]
        dtype = {"single": "f4", "whole": "i4"}.get(name)
        table[name] = MaskedColumn(filled, mask=gaps, dtype=dtype) if any(gaps) else filled
    table["mag"] = np.arange(2.0 * ROWS).reshape(ROWS, 2)
    return table, columns | {f"mag[{band + 1}]": table["mag"][:, band].tolist() for band in range(2)}


@pytest.mark.parametrize(
    "options",
    [
        {"format": "hdf5", "path": "rows", "serialize_meta": True, "compression": True},
        {"format": "fits"},
        {"format": "fits", "serialize_method": "data_mask"},
        {"format": "ascii.ecsv", "serialize_method": "data_mask"},
        {"format": "votable"},
        {"format": "votable", "tabledata_format": "binary2"},
    ],
    ids=lambda options: "-".join(map(str, options.values())),
)
def test_astropy(kcde: Kcde, tmp_path: Path, options: dict[str, Any]) -> None:
    table, columns = astropy_table()
    method = options.pop("serialize_method", "null_value" if options["format"] == "fits" else "data_mask")
    for name in ("single", "whole", "site"):
        table[name].info.serialize_method.update(fits=method, ecsv=method)
    if options.get("tabledata_format"):
        table["site"] = table["site"].filled("")
    if options["format"] == "fits":
        table["site"].fill_value = ""
    table.write(str(tmp_path / "t"), **options)
    assert_reads(kcde, tmp_path / "t", columns)


def test_votable_with_marked_nulls(kcde: Kcde, tmp_path: Path) -> None:
    table, columns = astropy_table()
    document = votable.from_table(table["a", "single", "whole", "flag"])
    document.get_first_table().get_field_by_id("whole").values.null = -99_999
    document.to_xml(str(tmp_path / "t"), tabledata_format="binary")
    assert_reads(kcde, tmp_path / "t", {name: columns[name] for name in ("a", "single", "whole", "flag")})
