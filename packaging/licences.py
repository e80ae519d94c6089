"""The list of third-party licences, made from what the bundle really holds."""

import platform
import re
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib.metadata import Distribution, distributions
from pathlib import Path
from typing import NamedTuple

from places import HERE, VERSION

PREFACE = f"""\
Sternfit {VERSION} includes the software listed here. Each part keeps its own licence, which is given in full below.

Qt and Qt for Python (PySide6, shiboken6) are used unchanged, under version 3 of the GNU Lesser General Public
License. They are separate files, in _internal/PySide6 and _internal/shiboken6. You may replace them with your own
builds, and study the program as far as you need to in order to do so. Their source code is at
https://download.qt.io/official_releases/ and the notices of the code inside Qt are at
https://doc.qt.io/qt-6/licenses-used-in-qt.html
"""
LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)


class Part(NamedTuple):
    name: str
    version: str
    licence: str
    texts: list[Path]


def licence_name(package: Distribution) -> str:
    """Packages state it in one of three ways."""
    if package.name == "pyinstaller":
        return "GPL-2.0-or-later, with an exception that frees the programs it builds"
    fields = package.metadata
    classes = [each.split(" :: ")[-1] for each in fields.get_all("Classifier", []) if each.startswith("License")]
    short = [each for each in fields.get_all("License", []) if len(each) < 70]
    return ", ".join(fields.get_all("License-Expression") or short or classes) or "see its text"


def python_packages(sources: set[Path]) -> Iterator[Part]:
    for package in distributions():
        files = {str(file): Path(str(file.locate())) for file in package.files or ()}
        if package.name == "sternfit" or sources.isdisjoint(files.values()):
            continue
        if package.name.casefold().startswith(("pyside6", "shiboken6")):
            yield Part(package.name, package.version, "LGPL-3.0-only", sorted((HERE / "licences").glob("*.txt")))
            continue
        texts = [
            path
            for name, path in files.items()
            if LICENCE_FILE.search(name) and (".dist-info/" in name or path in sources) and path.suffix != ".py"
        ]
        if not texts:
            raise SystemExit(f"{package.name} comes with no licence text.")
        yield Part(package.name, package.version, licence_name(package), texts)


def python_itself() -> Part:
    folder = sys.base_prefix if sys.platform == "win32" else sysconfig.get_path("stdlib")
    return Part("Python", platform.python_version(), "PSF-2.0", [Path(folder, "LICENSE.txt")])


def debian_packages(sources: set[Path]) -> Iterator[Part]:
    """The system's libraries that the Linux bundle carries."""

    def ask(*arguments: str) -> str:
        return subprocess.run(["dpkg-query", *arguments], capture_output=True, text=True, check=True).stdout

    libraries = [path for path in sources if re.fullmatch(r"(/usr)?/lib/[^/]+-linux-gnu", path.parent.as_posix())]
    for name in {ask("--search", f"*/{path.parent.name}/{path.name}").partition(":")[0] for path in libraries}:
        version = ask("--show", "--showformat=${Version}\n", name).split()[0]
        yield Part(name, version, "see its text", [Path("/usr/share/doc", name, "copyright")])


def listing(bundled: Iterable[str]) -> str:
    """The whole document, for a bundle made from the files in `bundled`."""
    sources = {Path(source).absolute() for source in bundled}
    parts = [python_itself(), *python_packages(sources), *debian_packages(sources)]
    parts.sort(key=lambda part: part.name.casefold())
    lines = [PREFACE, *(f"{part.name:<24} {part.version:<22} {part.licence}" for part in parts)]
    for part in parts:
        lines += ["", "=" * 100, f"{part.name} {part.version}", "=" * 100]
        lines += [path.read_text(encoding="utf-8", errors="replace") for path in part.texts]
    return "\n".join(lines)
