"""A throwaway Windows 10 under Wine."""

import os
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

VARIABLES = {
    "WINEDEBUG": "-all",
    "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",  # No offer of downloads; no entries in Linux's menus.
    "LC_ALL": "C.UTF-8",
}
START = ("wine", "winecfg", "-v", "win10")
STOP = ("wineserver", "--kill")


@contextmanager
def fresh_windows() -> Iterator[None]:
    """Make the `wine` commands of this process run in a new Windows."""
    with tempfile.TemporaryDirectory(prefix="sternfit-wine-", ignore_cleanup_errors=True) as prefix:
        os.environ.update(VARIABLES, WINEPREFIX=prefix)
        try:
            subprocess.run(START, check=True, stdin=subprocess.DEVNULL)
            yield
        finally:
            subprocess.run(STOP, check=False)
