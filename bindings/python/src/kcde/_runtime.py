"""Finds a Java runtime, and the options to start it with."""

import os
import re
import shutil
import sys
from pathlib import Path

import jpype

JARS = Path(__file__).parent / "jars"

_LEAST_JAVA = 17
_LIBRARIES = ("lib/server/libjvm.so", "lib/libjli.dylib", "bin/server/jvm.dll")
_VECTOR_MODULE = "jdk.incubator.vector"
_INSTALL = (
    f"Install Java {_LEAST_JAVA} or later, for example with 'conda install -c conda-forge openjdk' or "
    "'apt install default-jre-headless', and set JAVA_HOME to its folder if it is still not found."
)


class JavaNotFoundError(RuntimeError):
    """There is no Java runtime, or it is too old."""


def find_library() -> Path:
    """The Java that the command line would use; else that of this conda environment; else any that JPype knows."""
    if chosen := os.environ.get("JAVA_HOME"):
        library = _library_in(Path(chosen))
        if library is None:
            raise JavaNotFoundError(f"JAVA_HOME is {chosen}, which holds no Java that kcde can use. {_INSTALL}")
        return library
    homes = [Path(sys.prefix, "lib/jvm")]
    if program := shutil.which("java"):
        homes.insert(0, Path(program).resolve().parent.parent)
    for home in homes:
        if library := _library_in(home):
            return library
    try:
        return Path(jpype.getDefaultJVMPath())
    except (jpype.JVMNotFoundException, jpype.JVMNotSupportedException, OSError) as error:
        raise JavaNotFoundError(f"kcde cannot find Java. {_INSTALL}") from error


def _library_in(home: Path) -> Path | None:
    return next((home / name for name in _LIBRARIES if (home / name).is_file()), None)


def options(library: Path) -> list[str]:
    """The command line's options. Java ends the whole process over one it cannot take, so its version is read first."""
    release = next((home / "release" for home in library.parents[:5] if (home / "release").is_file()), None)
    facts = release.read_text(encoding="utf-8", errors="replace") if release else ""
    version = re.search(r'^JAVA_VERSION="(?:1\.)?(\d+)', facts, re.MULTILINE)
    if version and int(version[1]) < _LEAST_JAVA:
        raise JavaNotFoundError(f"{library} is Java {version[1]}, which is too old for kcde. {_INSTALL}")
    lines = (JARS / "jvm.options").read_text(encoding="utf-8").splitlines()
    chosen = [line for line in lines if line.startswith("-")]
    if "MODULES=" in facts and _VECTOR_MODULE not in facts:
        chosen = [option for option in chosen if _VECTOR_MODULE not in option]
    own, *others = (os.environ.get(name, "") for name in ("KCDE_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"))
    if not re.search(r"-XX:\+Use\w+GC", " ".join([own, *others])):
        chosen.append("-XX:+UseSerialGC")
    # -Xrs leaves Ctrl-C and the other signals to Python.
    return [*chosen, "-Xrs", *own.split()]
