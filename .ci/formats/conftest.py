"""Runs the command line, which is scripts/kcde unless KCDE names another."""

import os
import subprocess
from pathlib import Path

import pandas as pd
import pyarrow as pa
import pytest

COMMAND = os.environ.get("KCDE", str(Path(__file__).parents[2] / "scripts" / "kcde"))


def write_feather(table: pa.Table, file: Path, compression: str | None, batch_rows: int) -> None:
    with pa.ipc.new_file(file, table.schema, options=pa.ipc.IpcWriteOptions(compression=compression)) as writer:
        writer.write_table(table, batch_rows)


class Kcde:
    """The command line, with a model of y given a."""

    def __init__(self, folder: Path) -> None:
        self.model = folder / "model.kcde"
        self.training = folder / "training.csv"
        pd.DataFrame({"a": range(40), "y": [i % 7 + i / 3 for i in range(40)]}).to_csv(self.training, index=False)
        self.succeed("fit", self.training, "--y", "y", "--method", "rule", "-o", self.model)

    def run(self, *arguments: object, heap: str = "1g") -> subprocess.CompletedProcess[str]:
        environment = {**os.environ, "KCDE_JAVA_OPTS": f"-Xmx{heap}"}
        command = [COMMAND, *map(str, arguments)]
        return subprocess.run(command, capture_output=True, text=True, env=environment, check=False)

    def succeed(self, *arguments: object, heap: str = "1g") -> subprocess.CompletedProcess[str]:
        result = self.run(*arguments, heap=heap)
        assert result.returncode == 0, result.stderr
        return result

    def cells(self, file: Path, columns: list[str], *flags: str) -> pd.DataFrame:
        """Returns the text that kcde reads in some columns of a file."""
        answers = file.with_name("answers.csv")
        self.succeed("predict", self.model, file, "--keep", ",".join(columns), "-o", answers, *flags)
        return pd.read_csv(answers, dtype=str, keep_default_na=False)[columns]


@pytest.fixture(scope="session")
def kcde(tmp_path_factory: pytest.TempPathFactory) -> Kcde:
    return Kcde(tmp_path_factory.mktemp("model"))
