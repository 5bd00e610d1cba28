"""A fitted Java model, as Python holds it."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from kcde import _summary
from kcde._columns import Column, Floats, Kind
from kcde._jvm import java_class, python_errors


class Model:
    """A model of one response or of several. It pickles as the bytes of a model file."""

    def __init__(self, java: Any) -> None:
        self.java = java
        self.is_joint = isinstance(java, java_class("dev.kcde.JointModel"))
        self.chain = list(java.chain()) if self.is_joint else [java]
        self.columns = tuple(map(_column, java.columns()))
        self.responses = tuple(_column(link.response()) for link in self.chain)
        self.missing_codes = tuple(map(str, self.chain[0].missingCodes()))

    @staticmethod
    def load(path: str | os.PathLike[str]) -> "Model":
        Path(path).open("rb").close()  # For Python's own FileNotFoundError and its kin.
        with python_errors():
            return Model(java_class("dev.kcde.AnyModel").load(_java_path(path)))

    def save(self, path: str | os.PathLike[str]) -> None:
        with python_errors():
            self.java.save(_java_path(path))

    def __reduce__(self) -> tuple[Callable[[bytes], "Model"], tuple[bytes]]:
        with python_errors():
            out = java_class("java.io.ByteArrayOutputStream")()
            self.java.write(out)
            return _from_bytes, (bytes(memoryview(out.toByteArray())),)

    def summary(self) -> _summary.FitSummary | _summary.JointSummary:
        return _summary.of_joint(self.java) if self.is_joint else _summary.of_single(self.java)

    def training_y(self, response: int) -> Floats:
        return np.asarray(memoryview(self.chain[response].training().y()), dtype=np.float64)


def _column(java: Any) -> Column:
    kind: Kind = "category" if java.isCategorical() else "date" if java.isDate() else "number"
    return Column(str(java.name()), kind, tuple(map(str, java.levels())), bool(java.isOrdered()))


def _from_bytes(data: bytes) -> Model:
    with python_errors():
        return Model(java_class("dev.kcde.AnyModel").read(java_class("java.io.ByteArrayInputStream")(data)))


def _java_path(path: str | os.PathLike[str]) -> Any:
    """Java keeps the working folder that it started in, so it gets an absolute path."""
    return java_class("java.io.File")(str(Path(path).absolute())).toPath()
