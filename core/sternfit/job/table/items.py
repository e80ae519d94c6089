"""From the rows of a table to the items of a job. A bad cell is kept as typed, so that no row is ever dropped."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from sternfit.calculator import KINDS, calculator
from sternfit.errors import InputError, Problem
from sternfit.inputs.fields import Rows, respell
from sternfit.inputs.readers import Entry, Reader, fold
from sternfit.inputs.readings import LIST_SEPARATOR, Readings
from sternfit.job import limits
from sternfit.job.file import default_name
from sternfit.job.model import Item, Job
from sternfit.job.table.columns import (
    IGNORED,
    NOTES,
    Column,
    Header,
    evident_kind,
    find_header,
    likeness_to_a_table,
    plainly_a_table,
    unknown_column,
)
from sternfit.job.table.grid import Grid, Numeric, Row, RowPlace
from sternfit.progress import steps
from sternfit.quantities.numerals import Mark, sure_mark
from sternfit.quantities.reader import LONGEST_VALUE, Context
from sternfit.quantities.units import Unit
from sternfit.text import Text, Units, _

_MOST_PROBLEMS = 100
_TOTALS = ("total", "totals", "grandtotal", "subtotal", "sum", "totaux", "totalgeneral", "soustotal", "somme")


class KindNeeded(InputError):
    """A table whose columns do not show which calculator it is for."""


def job_of(grids: list[Grid], kind: str | None, units: Units) -> Job:
    """The items of every sheet that has a header. Where there are several, each may be of its own kind."""
    tables = [grid for grid in grids if likeness_to_a_table(grid)]
    tables = [grid for grid in tables if plainly_a_table(grid)] or tables
    if not tables:
        raise InputError(
            _(
                "This is not a job, and no row in it names the columns of a table, such as {columns}.",
                columns=", ".join(["name", *list(calculator(kind or KINDS[0]).inputs.fields)[:3]]),
            )
        )
    items: list[Item] = []
    notes: list[str] = []
    for grid in steps(tables):
        own = (kind or evident_kind(grid)) if len(tables) == 1 else (evident_kind(grid) or kind)
        if own is None:
            raise KindNeeded(_("The columns do not show which sort of part this table holds."))
        items += _items(grid, own, units, len(items), notes)
    if not items:
        raise InputError(_("The table has no rows below its header."))
    return Job(tuple(items), {"notes": "\n".join(notes)} if notes else {}, units)


def _items(grid: Grid, kind: str, units: Units, before: int, notes: list[str]) -> list[Item]:
    """The items of one table, which follow `before` others. Its remarks are added to `notes`."""
    header = find_header(grid, kind)
    if header is None:  # the header is another kind's, so that its columns are unknown
        other = next(found for each in KINDS if (found := find_header(grid, each)))
        header = Header(other.index, {})
    headings = grid.rows[header.index]
    rows = [row for row in grid.rows[header.index + 1 :] if row.cells != headings.cells]
    limits.hold_items(before + len(rows))
    columns = header.columns
    if rows and (with_units := _with_row_of_units(columns, rows[0], kind)):
        columns, rows = with_units, rows[1:]
    if problems := _column_problems(grid, headings, rows, columns, kind):
        raise InputError(*problems[:_MOST_PROBLEMS])

    readers = {index: column.reader(kind) for index, column in columns.items()}
    marks = _decimal_marks(rows, readers)
    located = {(column.key, _cell_of(column)): index for index, column in columns.items()}
    items: list[Item] = []
    for row in steps(rows):
        name, parts = default_name(kind, before + len(items) + 1), defaultdict[str, dict[Any, Any]](dict)
        for index, cell in row.cells.items():
            column = columns[index]
            if column.key == "name":
                name = " ".join(line.strip() for line in cell.strip().split("\n"))
            elif column.key not in (NOTES, IGNORED):
                context = Context(units, "." if isinstance(cell, Numeric) else marks[index])
                parts[column.key][column.position] = _entry(cell.strip(), column, readers[index], context)
        if fold(name[:20]) in _TOTALS:
            message = _("This looks like a row of totals, not a part. Delete it, or give it another name.")
            raise InputError(Problem(message, place=grid.place(row.number)))
        notes += [f"{name}: {cell.strip()}" for index, cell in row.cells.items() if columns[index].key == NOTES]
        where = grid.place(row.number)
        place = RowPlace(where.template, where.arguments, where.translated, grid.sheet, row.number, located)
        items.append(Item(kind, name, {key: _assembled(cells) for key, cells in parts.items()}, place=place))
    return items


def _with_row_of_units(columns: dict[int, Column], row: Row, kind: str) -> dict[int, Column] | None:
    """The columns with their units, if `row` is nothing but a line of units under the header."""
    found = dict(columns)
    for index, cell in row.cells.items():
        if cell.strip() == "-" and index in columns:
            continue
        unit = columns[index].unit_named(kind, cell[:LONGEST_VALUE]) if index in columns else None
        if unit is None or columns[index].unit not in (None, unit):
            return None
        found[index] = replace(columns[index], unit=unit)
    return found


def _column_problems(
    grid: Grid, headings: Row, rows: list[Row], columns: dict[int, Column], kind: str
) -> list[Problem]:
    problems, seen = list[Problem](), defaultdict[str, list[tuple[int | str, ...]]](list)
    fields = calculator(kind).inputs.fields
    for index, heading in headings.cells.items():
        message: Text | None = None
        if (column := columns.get(index)) is None:
            message = unknown_column(kind, heading) if len(problems) < _MOST_PROBLEMS else None
        elif column.key in (NOTES, IGNORED):
            continue
        elif any(other == column.position or len(other) != len(column.position) for other in seen[column.key]):
            message = _("An earlier column gives {name} too.", name=column.key)
        elif column.key in fields and isinstance(rows_of := fields[column.key].reader, Rows) and not column.position:
            example = f"{column.key}.1.{next(iter(rows_of.row.fields))}"
            message = _("This input takes a column for each of its cells, such as {example}.", example=example)
        else:
            seen[column.key].append(column.position)
        if message:
            problems.append(Problem(message, place=grid.place(headings.number, index)))
    for row in rows:
        if (stray := next((index for index in row.cells if index not in headings.cells), None)) is not None:
            message = _(
                "“{text}” stands in a column with no heading. Name the column, or look for a stray separator.",
                text=row.cells[stray].strip()[:60],
            )
            problems.append(Problem(message, place=grid.place(row.number, stray)))
    return problems


def _decimal_marks(rows: list[Row], readers: Mapping[int, Reader[Any]]) -> dict[int, Mark | None]:
    """For each column, the mark that its own cells agree on, else the one that the whole table agrees on."""
    found: dict[int, set[Mark]] = {index: set() for index in readers}
    for index in (index for index, reader in readers.items() if reader.numeric):
        typed = {cell for row in rows if not isinstance(cell := row.cells.get(index, ""), Numeric)}
        found[index] = {mark for cell in typed if (mark := sure_mark(cell[:LONGEST_VALUE]))}
    everywhere = {mark for marks in found.values() for mark in marks}
    return {index: _only(marks or everywhere) for index, marks in found.items()}


def _only(marks: set[Mark]) -> Mark | None:
    return min(marks) if len(marks) == 1 else None


def _entry(cell: str, column: Column, reader: Reader[Any], context: Context) -> Entry:
    """A cell in its lasting spelling. One that cannot be read still gets its column's unit, or it could be misread."""
    if not isinstance(reader, Readings) or LIST_SEPARATOR not in cell:
        return respell(reader, _with_unit(cell, column.unit), context)
    readings = [_with_unit(part.strip(), column.unit) for part in cell.split(LIST_SEPARATOR)]
    return LIST_SEPARATOR.join(readings) if column.position else respell(reader, readings, context)


def _with_unit(text: str, unit: Unit | None) -> str:
    """A unit in the cell outranks the column's, and a fit is in millimetres unless its cell says otherwise.

    >>> from sternfit.quantities.kinds import INCH
    >>> [_with_unit(cell, INCH) for cell in ("Ø8 ±0.01", "1e1", "200 mm", '8"', "50 h7", "class")]
    ['Ø8 ±0.01 in', '1e1 in', '200 mm', '8"', '50 h7', 'class']
    """
    if unit is None or len(text) > LONGEST_VALUE:
        return text
    plain = r"^(?:[ØøΦφϕФ]|dia)|(?<=\d)e(?:[+-]\d|(?=[0-3]))|(?<=[\d ])(?:to|à|x)(?=[ \d])|(?<=\d)['’](?=\d{3})"
    rest = re.sub(plain, "", text, flags=re.IGNORECASE)
    has_own = any(each.isalpha() or each in "\"″”“'′’%°" for each in rest)
    return f"{text} {unit.symbol}" if any(each.isnumeric() for each in rest) and not has_own else text


def _assembled(cells: dict[tuple[Any, ...], Any]) -> Entry:
    """One entry from the cells of its columns, by their positions."""
    sample = next(iter(cells))
    if not sample:
        whole: Entry = cells[()]
        return whole
    numbers = range(1, max(position[0] for position in cells) + 1)
    if len(sample) == 1:
        return [str(cells.get((number,), "")) for number in numbers]
    if isinstance(sample[1], str):
        return [{key: str(cell) for (row, key), cell in cells.items() if row == number} for number in numbers]
    across = range(1, max(position[1] for position in cells) + 1)
    return [[str(cells.get((number, each), "")) for each in across] for number in numbers]


def _cell_of(column: Column) -> tuple[int, int | str] | None:
    """As a `Problem` names the cell that this column fills."""
    match column.position:
        case (int(number),):
            return 0, number - 1
        case (int(number), inner):
            return number - 1, inner - 1 if isinstance(inner, int) else inner
    return None
