"""Builds the jars with Maven, and puts them in the wheel or the source archive."""

import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class JarHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.scratch = tempfile.TemporaryDirectory()
        packed = Path(self.root, "src/kcde/jars")
        checkout = Path(self.root).parent.parent
        if not (checkout / "kcde-bridge/pom.xml").is_file():
            if packed.is_dir():
                return  # A source archive already holds the jars.
            raise RuntimeError("bindings/python can be built only inside a whole checkout of KCDE.")
        maven = shutil.which("mvn")
        if maven is None:
            raise RuntimeError("Building kcde needs Maven ('mvn') and JDK 17 or later. A built wheel needs only Java.")
        jars = Path(self.scratch.name)
        goal = ["-pl", "kcde-bridge", "-am", "package", "-Dmaven.test.skip=true", f"-Dkcde.jars={jars}"]
        subprocess.run([maven, "--batch-mode", "--quiet", *goal], cwd=checkout, check=True)
        shutil.copy(checkout / "kcde-cli/src/main/assembly/jvm.options", jars)
        if version == "editable":
            shutil.copytree(jars, packed, dirs_exist_ok=True)
        else:
            build_data["force_include"][str(jars)] = "kcde/jars" if self.target_name == "wheel" else "src/kcde/jars"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()
