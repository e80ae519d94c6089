"""Tables, example jobs, icons, translations and the manual."""

import csv
from pathlib import Path

ROOT = Path(__file__).parent


def table(name: str) -> list[dict[str, str]]:
    """The rows of `tables/<name>.csv`. Lines that start with `#` say where the figures come from."""
    with (ROOT / "tables" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(line for line in file if not line.startswith("#")))
