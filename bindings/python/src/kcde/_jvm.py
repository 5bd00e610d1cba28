"""Starts the one Java virtual machine of this process, and turns its exceptions into Python's."""

import os
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import jpype
import jpype.config
import numpy as np
from numpy.typing import NDArray

from kcde import _runtime

_POLL_MILLISECONDS = 100
_REFUSALS = ("dev.kcde.InvalidInputException", "dev.kcde.ModelFormatException")

_lock = threading.Lock()
_owner: int | None = None


def java_class(name: str) -> Any:
    """Returns a Java class by its full name, and first starts Java if need be."""
    global _owner
    if _owner is None:
        with _lock:
            if _owner is None:
                _start()
                _owner = os.getpid()
    if _owner != os.getpid():
        raise RuntimeError(
            "Java does not survive a fork. Start processes with joblib, or with multiprocessing's 'spawn' method."
        )
    return jpype.JClass(name)


def vector_status() -> str:
    """Says whether the inner loops use Java's Vector API and, if they do not, why."""
    return str(java_class("dev.kcde.Kcde").vectorStatus())


def _start() -> None:
    jars = sorted(map(str, _runtime.JARS.glob("*.jar")))
    if jpype.isJVMStarted():
        for jar in jars:
            jpype.addClassPath(jar)
        return
    library = _runtime.find_library()
    options = _runtime.options(library)
    with _without_incubator_warning():
        jpype.startJVM(*options, jvmpath=str(library), classpath=[*jars, jpype.getClassPath()], interrupt=False)
    # JPype takes Java down at exit, or its threads could abort the ending process. That waits for this thread unless it
    # is a daemon, and would wait for ever in a forked child, which has none of Java's threads.
    thread = jpype.JClass("java.lang.Thread")
    thread.detach()
    thread.attachAsDaemon()
    if hasattr(os, "register_at_fork"):
        os.register_at_fork(after_in_child=lambda: setattr(jpype.config, "onexit", False))


@contextmanager
def _without_incubator_warning() -> Iterator[None]:
    """Java warns of the vector module at every start, and has no switch against that."""
    try:
        real = os.dup(2)
    except OSError:
        yield
        return
    with tempfile.TemporaryFile() as caught, os.fdopen(real, "wb") as stderr:
        os.dup2(caught.fileno(), 2)
        try:
            yield
        finally:
            os.dup2(real, 2)
            caught.seek(0)
            stderr.writelines(line for line in caught if not line.startswith(b"WARNING: Using incubator modules"))


@contextmanager
def python_errors() -> Iterator[None]:
    """Raises ValueError for bad input or a bad model file, and OSError or MemoryError for what they mean."""
    try:
        yield
    except jpype.JException as error:
        message = str(error.getMessage())
        if isinstance(error, tuple(map(java_class, _REFUSALS))):
            raise ValueError(message) from None
        if isinstance(error, java_class("java.io.IOException")):
            raise OSError(message) from None
        if isinstance(error, java_class("java.lang.OutOfMemoryError")):
            raise MemoryError("Java ran out of memory. Set KCDE_JAVA_OPTS, such as to -Xmx16g, and restart.") from None
        raise RuntimeError(f"a fault in kcde:\n{error.stacktrace()}") from None


def wait(job: Any, verbose: bool = False) -> Any:
    """Returns a Java job's result. Python runs between the waits, so Ctrl-C is noticed, and cancels the job."""
    shown = ""
    try:
        while not job.endsWithin(_POLL_MILLISECONDS):
            if verbose and (stage := str(job.stage())) != shown:
                shown = stage
                print(f"kcde: {stage}", file=sys.stderr)
    except BaseException:
        job.cancel()
        raise
    return job.result()


def to_java(values: NDArray[Any]) -> Any:
    """Copies an array of float64, int32 or int64 to a flat Java array, row after row."""
    element = {"float64": jpype.JDouble, "int32": jpype.JInt, "int64": jpype.JLong}[values.dtype.name]
    return jpype.JArray(element)(np.ascontiguousarray(values).reshape(-1))
