"""Text for CAD, which reads backslashes, braces, carets and per cent signs as codes."""

import re
import unicodedata

from sternfit.export.cells import printable

CAP_HEIGHT = 0.7
"""CAD sizes text by its capitals; this is their share of the type size."""
_LITERAL = {"\\": "\\\\", "{": "\\{", "}": "\\}", "^": "^ ", "\n": "\\P", "\t": " "}


def literal(text: str) -> str:
    r"""MTEXT that shows `text` as it is. An empty group parts the characters that together would be a code.

    >>> print(literal(r"x^2 {\P} 5%%d <>"))
    x^ 2 \{\\P\} 5%{}%d <{}>
    """
    escaped = "".join(_LITERAL.get(character, character) for character in printable(text))
    return re.sub(r"(?<=%)(?=[%<])|(?<=<)(?=>)|(?<=\\)(?=[UM]\+)", "{}", escaped)


def generated(text: str) -> str:
    """The same for the product's own text, with the diameter sign that every CAD font has."""
    return literal(text.replace("−", "-")).replace("⌀", "%%c")


def width(text: str, size: float) -> float:
    """On the generous side, since the reader's CAD program chooses the font."""
    return size * sum(_share(character) for character in text)


def _share(character: str) -> float:
    if unicodedata.east_asian_width(character) in "WF" or character in "MWmw%@…":
        return 1.0
    return 0.36 if character in " \u00a0.,:;'ijl|!" else 0.74 if character.isupper() else 0.63
