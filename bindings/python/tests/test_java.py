"""Finding, starting and interrupting Java."""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import jpype
import pytest

from kcde import JavaNotFoundError, _runtime

INTERRUPTED_FIT = """
import numpy as np
from kcde import ConditionalDensity, vector_status
from kcde._jvm import java_class

X = np.random.default_rng(1).normal(size=(9000, 30))
try:
    ConditionalDensity("fixed", verbose=True).fit(X, X[:, 0] * X[:, 1])
except KeyboardInterrupt:
    for thread in java_class("java.lang.Thread").getAllStackTraces().keySet():
        if thread.getName() == "kcde-job":
            thread.join(60_000)
            assert not thread.isAlive()
    print("interrupted;", ConditionalDensity("rule").fit(X[:50], X[:50, 0]).summary_.rows, vector_status())
"""

COLLECTING_AT_EXIT = """
import os
import sys
import threading
import time
from kcde import vector_status
from kcde._jvm import java_class

{start}
invoke = lambda name: java_class("java.lang.invoke." + name)
nothing = invoke("MethodType").methodType(java_class("java.lang.Void").TYPE)
collect = invoke("MethodHandles").publicLookup().findStatic(java_class("java.lang.System"), "gc", nothing)
task = invoke("MethodHandleProxies").asInterfaceInstance(java_class("java.lang.Runnable"), collect)
of_task = invoke("MethodType").methodType(java_class("java.lang.Void").TYPE, java_class("java.lang.Runnable"))
new = invoke("MethodHandles").publicLookup().findConstructor(java_class("java.lang.Thread"), of_task)
daemons = invoke("MethodHandleProxies").asInterfaceInstance(java_class("java.util.concurrent.ThreadFactory"), new)
timer = java_class("java.util.concurrent.Executors").newScheduledThreadPool(1, daemons)
timer.scheduleWithFixedDelay(task, 0, 20, java_class("java.util.concurrent.TimeUnit").MILLISECONDS)

class Lingering:
    def __del__(self, sleep=time.sleep):
        sleep(0.5)

lingering = Lingering()
"""


@pytest.mark.parametrize(
    "start",
    [
        "vector_status()",
        "t = threading.Thread(target=vector_status); t.start(); t.join()",
        pytest.param(
            "vector_status(); sys.exit() if os.fork() == 0 else sys.exit(9) if os.wait()[1] else None",
            marks=pytest.mark.skipif(os.name != "posix", reason="forks"),
        ),
    ],
)
def test_python_ends_cleanly_while_java_collects_garbage(start: str) -> None:
    script = COLLECTING_AT_EXIT.format(start=start)
    command = [sys.executable, "-W", "ignore", "-c", script]
    child = subprocess.run(command, capture_output=True, text=True, check=False, timeout=120)
    assert (child.returncode, child.stderr) == (0, "")


@pytest.mark.skipif(os.name != "posix", reason="sends a POSIX signal")
def test_java_starts_quietly_and_ctrl_c_ends_a_fit_but_not_the_process() -> None:
    with subprocess.Popen(
        [sys.executable, "-c", INTERRUPTED_FIT],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        # A shell starts its background jobs deaf to Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as child:
        assert child.stderr is not None
        first_line = child.stderr.readline()
        child.send_signal(signal.SIGINT)
        printed, errors = child.communicate()
    assert first_line.startswith("kcde: ")
    assert child.returncode == 0, errors
    assert printed.startswith("interrupted; 50 Vector API")


def test_without_java_the_error_says_what_to_install(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(JavaNotFoundError, match=r"JAVA_HOME is .* Install Java 17"):
        _runtime.find_library()

    def finds_none() -> str:
        raise jpype.JVMNotFoundException("none")

    monkeypatch.delenv("JAVA_HOME")
    monkeypatch.setattr(shutil, "which", lambda _: None)
    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    monkeypatch.setattr(jpype, "getDefaultJVMPath", finds_none)
    with pytest.raises(JavaNotFoundError, match=r"cannot find Java\. Install Java 17"):
        _runtime.find_library()


def test_options_suit_the_runtime(tmp_path: Path) -> None:
    library = tmp_path / "lib/server/libjvm.so"
    (tmp_path / "release").write_text('JAVA_VERSION="11.0.2"\n')
    with pytest.raises(JavaNotFoundError, match="Java 11, which is too old"):
        _runtime.options(library)
    (tmp_path / "release").write_text('JAVA_VERSION="21"\nMODULES="java.base"\n')
    assert "--add-modules=jdk.incubator.vector" not in _runtime.options(library)
