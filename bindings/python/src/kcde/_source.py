"""Puts a caller's rows to Java, a batch at a time."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from kcde import _columns
from kcde._columns import Column, Floats
from kcde._jvm import java_class, python_errors, to_java, wait
from kcde._warnings import ExtrapolationWarning, warn

# Rows go to Java about this many numbers at a time, so that Java never holds a copy of a large table or answer.
_BATCH_NUMBERS = 1 << 21


def bridge(name: str) -> Any:
    return java_class(f"dev.kcde.bridge.{name}")


@dataclass(frozen=True)
class Source:
    """A Java Source, with the columns that its rows have."""

    java: Any
    columns: tuple[Column, ...]
    named: bool
    missing_codes: tuple[str, ...]
    threads: int

    def rows(self, X: Any) -> Floats:
        return _columns.query_rows(X, self.columns, self.named, self.missing_codes)

    def read(self, rows: Floats, width: int, reading: Callable[[slice], Any], quiet: bool = False) -> Floats:
        """Returns `width` numbers a row. `reading` gives the Java Reading for a slice of the rows."""
        answers = np.empty((len(rows), width))
        step = max(self.threads, _BATCH_NUMBERS // (width + rows.shape[1]))
        unanswered = extrapolated = False
        with python_errors():
            for start in range(0, len(rows), step):
                part = slice(start, start + step)
                batch = bridge("Batch")(self.java, to_java(rows[part]), self.threads)
                answers[part] = np.asarray(memoryview(wait(batch.start(width, reading(part))))).reshape(-1, width)
                unanswered |= bool(batch.hasUnanswered())
                extrapolated |= bool(batch.hasExtrapolated())
        if unanswered and not quiet:
            warn("Some rows lack a value in a column where the model takes no gap. Their answers are NaN.")
        if extrapolated and not quiet:
            message = "Some rows are unlike the training rows, so their answers are guesses. See is_extrapolated(X)."
            warn(message, ExtrapolationWarning)
        return answers
