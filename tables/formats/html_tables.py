"""The cells of the tables in a web page, which some agencies issue under the name of a workbook."""

from __future__ import annotations

import re
from html.parser import HTMLParser

_MAX_COLSPAN_DIGITS = 2  # a larger span is ignored, so that a few bytes cannot stand for a great many cells


def is_html_with_table(text: str) -> bool:
    """Return whether a text begins with a tag, and has a table."""
    return text.lstrip().startswith("<") and bool(re.search("<table", text, re.IGNORECASE))


def read_rows(html: str) -> list[list[str]]:
    """Return the rows of all the page's tables. Text outside them, such as a title, makes rows of one cell."""
    parser = _TableParser()
    parser.feed(html)
    return parser.rows


class _TableParser(HTMLParser):
    """Collects rows of cells. Tags start a new row or cell, and text is always added to the last cell."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = [[""]]
        self._is_in_table = False  # from a table's first row to its end
        self._spanned_cell_count = 0  # how many further columns the last cell covers

    def handle_starttag(self, tag: str, attrs: list) -> None:
        if tag == "tr":
            self.rows.append([])
            self._is_in_table = True
            self._spanned_cell_count = 0
        elif tag in ("td", "th"):
            # As in a spreadsheet, a merged cell has its text in its first column, and leaves the others empty.
            self.rows[-1] += [""] * (self._spanned_cell_count + 1)
            self._spanned_cell_count = _column_span(attrs) - 1
        elif not self._is_in_table:
            self.rows.append([""])

    def handle_endtag(self, tag: str) -> None:
        if tag == "table":
            self.rows.append([""])
            self._is_in_table = False

    def handle_data(self, data: str) -> None:
        is_script_or_style = bool(self.cdata_elem)
        last_row = self.rows[-1]
        if last_row and not is_script_or_style:
            last_row[-1] += data


def _column_span(attributes: list) -> int:
    """Return how many columns a cell covers, by the attributes of its tag."""
    span = dict(attributes).get("colspan") or ""
    if span.isdecimal() and len(span) <= _MAX_COLSPAN_DIGITS:
        return int(span)
    return 1
