"""Finds Java and the jars, and makes the command that starts `tinct serve`."""

import os
import re
import shutil
from pathlib import Path

from ._errors import JavaError

_LEAST_VERSION = 17
_REMEDY = (
    f"Install Java {_LEAST_VERSION} or later, or point JAVA_HOME at one. For example: apt install default-jre-headless,"
    " brew install openjdk, or conda install -c conda-forge openjdk."
)


def command() -> list[str]:
    lib = _lib()
    flags = f"{os.environ.get('JAVA_OPTS', '')} {os.environ.get('TINCT_OPTS', '')}".split()
    implicit = [os.environ.get(name, "") for name in ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")]
    collector = [] if re.search(r"-XX:\+Use\w+GC\b", " ".join(flags + implicit)) else ["-XX:+UseSerialGC"]
    jars = os.pathsep.join(str(jar) for jar in sorted(lib.glob("*.jar")))
    return [_java(), f"@{lib / 'jvm.options'}", *collector, *flags, "-cp", jars, "dev.tinct.cli.Main", "serve"]


def environment() -> dict[str, str]:
    variables = dict(os.environ)
    # In the C locale, Java cannot open a file whose name is not ASCII.
    if (variables.get("LC_ALL") or variables.get("LC_CTYPE") or variables.get("LANG") or "C") in ("C", "POSIX"):
        variables["LC_ALL"] = "C.UTF-8"
    return variables


def _lib() -> Path:
    """Returns the jars of the wheel, or else those of the clone that holds this file."""
    package = Path(__file__).resolve().parent
    for lib in (package / "lib", package.parent.parent / "target" / "app" / "lib"):
        if (lib / "tinct.jar").is_file():
            return lib
    raise JavaError("Tinct's jars are missing. Install the package with pip, or run scripts/build in its clone.")


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise JavaError(f"Found no Java {f'in JAVA_HOME, which is {home}' if home else 'on the PATH'}. {_REMEDY}")
    release = Path(java).resolve().parent.parent / "release"
    version = re.search(r'JAVA_VERSION="(\d+)', release.read_text(errors="replace")) if release.is_file() else None
    if version and int(version[1]) < _LEAST_VERSION:
        raise JavaError(f"{java} is too old. {_REMEDY}")
    return java
