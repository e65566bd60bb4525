"""Builds the Java half with Maven, and puts its jars into the wheel. Of OR-Tools, only this platform's go in."""

import platform
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py
from wheel.bdist_wheel import bdist_wheel

ROOT = Path(__file__).resolve().parent.parent
if not (ROOT / "pom.xml").is_file():
    sys.exit("tinct: this folder builds only inside a clone of Tinct. Install a wheel, or from a git URL.")


def is_needed(file: Path) -> bool:
    processor = "aarch64" if platform.machine().lower() in ("aarch64", "arm64") else "x86-64"
    native = ("ortools-java-", f"ortools-{sys.platform}-{processor}-")
    return file.is_file() and (file.name.startswith(native) or not file.name.startswith("ortools-"))


class BuildWithJars(build_py):
    def run(self) -> None:
        super().run()
        if subprocess.run(["sh", str(ROOT / "scripts" / "build")]).returncode != 0:
            sys.exit("tinct: the Java half did not build. It needs JDK 17 or later, and Maven.")
        lib = Path(self.build_lib, "tinct", "lib")
        shutil.rmtree(lib, ignore_errors=True)
        lib.mkdir(parents=True)
        for file in filter(is_needed, (ROOT / "target" / "app" / "lib").iterdir()):
            shutil.copy(file, lib)


class PlatformWheel(bdist_wheel):
    """A wheel for any Python 3 on one platform."""

    def finalize_options(self) -> None:
        super().finalize_options()
        self.plat_name_supplied = True


setup(
    version=ElementTree.parse(ROOT / "pom.xml").findtext("{*}version"),
    cmdclass={"build_py": BuildWithJars, "bdist_wheel": PlatformWheel},
)
