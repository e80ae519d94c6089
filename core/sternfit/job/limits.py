"""How large a file may be. Each limit is a product choice, far above real use, and is checked before the work."""

from sternfit.errors import InputError
from sternfit.text import _

MEGABYTE = 1_000_000

MOST_ITEMS = 20_000
LARGEST_TEXT = 40 * MEGABYTE
"""A job file or a table, and the job that is unpacked from a PDF."""
LARGEST_PDF = 1000 * MEGABYTE
LARGEST_UNPACKED = 100 * MEGABYTE
"""All the parts of an xlsx workbook together."""
DEEPEST_NESTING = 8
"""Brackets within brackets, or parts of a dotted key."""
MOST_ROWS = 50_000
"""Of a table, blank ones included."""
MOST_COLUMNS = 1000
LONGEST_CELL = 100_000


def hold_size(size: int, largest: int) -> None:
    if size > largest:
        raise InputError(_("The file is too large: {size} MB at most.", size=largest // MEGABYTE))


def hold_items(count: int) -> None:
    if count > MOST_ITEMS:
        raise InputError(_("There are too many items: {count} at most. Split the job.", count=MOST_ITEMS))
