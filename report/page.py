"""A builder of self-contained HTML pages.

All markup is written here, and every text is escaped on its way in, so callers may pass users' text as it is.
A `css_class` argument names a class in `resources/report.css`.
"""

from __future__ import annotations

import base64
import io
import numbers
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from html import escape

import pandas as pd
from matplotlib.figure import Figure

from ..base import RESOURCES
from ..base.i18n import format_figure, format_number, language, tr
from ..tables.schema import words
from ..tables.schema.columns import Column
from ..tables.values.rounding import decimals_for
from .charts import localise_decimal_marks

CHART_DPI = 150
MAX_UNBROKEN_ROWS = 10  # a table this short is printed on one sheet
MAX_LISTED_ROWS = 15  # so that the report is as long for 20,000 catchments as for 15


class Page:
    """An HTML page that is built from top to bottom, with its style sheet and pictures embedded."""

    def __init__(self, title: str) -> None:
        self._escaped_title = escape(title)
        self._blocks = [f"<h1>{self._escaped_title}</h1>"]

    def add_heading(self, text: str, level: int = 2) -> None:
        """Add a heading: level 2 for a section, and 3 for a part of one."""
        self._blocks.append(f"<h{level}>{escape(text)}</h{level}>")

    def add_paragraph(self, text: str, css_class: str = "") -> None:
        """Add a paragraph of plain text."""
        self._blocks.append(f'<p class="{css_class}">{escape(text)}</p>')

    def add_list(self, texts: Iterable[str], css_class: str = "") -> None:
        """Add a bulleted list."""
        items = "".join(f"<li>{escape(text)}</li>" for text in texts)
        self._blocks.append(f'<ul class="{css_class}">{items}</ul>')

    def add_cards(self, cards: Iterable[Sequence[str]]) -> None:
        """Add boxes side by side. The lines of each are a caption, a headline and any details."""
        boxes = ""
        for lines in cards:
            paragraphs = "".join(f"<p>{escape(line)}</p>" for line in lines)
            boxes += f"<div>{paragraphs}</div>"
        self._blocks.append(f'<div class="cards">{boxes}</div>')

    def add_page_break(self) -> None:
        """Start a new sheet when the page is printed."""
        self._blocks.append('<div class="page-break"></div>')

    @contextmanager
    def collapsed_section(self, title: str) -> Iterator[None]:
        """Hide what is added inside the `with` block. It is shown, and printed, only once the reader opens it."""
        self._blocks.append(f"<details><summary>{escape(title)}</summary>")
        yield
        self._blocks.append("</details>")

    def add_table(self, headers: Sequence[str], rows: Iterable[Sequence[object]], has_total: bool = False) -> None:
        """Add a table. Columns with numbers are aligned right, and `has_total` sets the last row in bold."""
        rows = list(rows)
        alignments = []
        for column in range(len(headers)):
            has_numbers = any(_is_number(row[column]) for row in rows)
            alignments.append(' class="number"' if has_numbers else "")

        css_classes = []
        if has_total:
            css_classes.append("totalled")
        if len(rows) <= MAX_UNBROKEN_ROWS:
            css_classes.append("short")
        css_class = " ".join(css_classes)

        head = _row_html("th", headers, alignments)
        body = "\n".join(_row_html("td", row, alignments) for row in rows)
        self._blocks.append(f'<table class="{css_class}"><thead>{head}</thead><tbody>\n{body}</tbody></table>')

    def add_frame(self, frame: pd.DataFrame, columns: Sequence[Column]) -> None:
        """Add a table of those of the declared columns that the frame has, under their titles."""
        present = [column for column in columns if column.name in frame]
        cells_by_column = [_column_cells(frame, column.name) for column in present]
        self.add_table([column.title for column in present], zip(*cells_by_column))

    def add_first_rows(self, frame: pd.DataFrame, columns: Sequence[Column]) -> None:
        """Add a table of the frame's first `MAX_LISTED_ROWS` rows, and say so if it has more."""
        self.add_frame(frame.head(MAX_LISTED_ROWS), columns)
        self.add_truncation_note(MAX_LISTED_ROWS, len(frame))

    def add_truncation_note(self, max_rows: int, row_count: int) -> None:
        """Say that the table above was cut short, if there were more rows than it could show."""
        if row_count > max_rows:
            self.add_paragraph(tr("The first {shown} of {count} rows.", shown=max_rows, count=row_count), "aside")

    def add_chart(self, chart: Figure, alt_text: str, css_class: str = "") -> None:
        """Add the chart as an embedded PNG. It is drawn at once, so the caller may reuse the figure."""
        localise_decimal_marks(chart)
        png = io.BytesIO()
        chart.savefig(png, format="png", dpi=CHART_DPI, metadata={"Software": None})
        data_uri = "data:image/png;base64," + base64.b64encode(png.getvalue()).decode()
        self._blocks.append(f'<img class="{css_class}" alt="{escape(alt_text)}" src="{data_uri}">')

    def html(self) -> str:
        """Return the whole HTML document."""
        style = (RESOURCES / "report.css").read_text(encoding="utf-8")
        return "\n".join(
            [
                f'<!DOCTYPE html>\n<html lang="{escape(language())}"><head><meta charset="utf-8">',
                '<meta name="viewport" content="width=device-width, initial-scale=1">',
                f"<title>{self._escaped_title}</title>\n<style>\n{style}</style></head><body>",
                *self._blocks,
                "</body></html>\n",
            ]
        )


class _FormattedNumber(str):
    """A number that is already text, but is still aligned as a number."""


def _column_cells(frame: pd.DataFrame, name: str) -> Iterable[object]:
    """Return a column ready to show: its keywords translated, or its floats all with the same decimals."""
    values = frame[name]
    if name in words.STORED_WORDS:
        values = values.map(lambda keyword: words.display_text(name, keyword))
    if values.dtype.kind != "f":
        return values
    spec = f".{decimals_for(values)}f"
    # Adding 0.0 turns −0 into 0.
    return [value if pd.isna(value) else _FormattedNumber(format_number(value + 0.0, spec)) for value in values]


def _is_number(value: object) -> bool:
    return isinstance(value, (numbers.Real, _FormattedNumber))


def _row_html(tag: str, values: Sequence[object], alignments: Sequence[str]) -> str:
    cells = "".join(f"<{tag}{alignment}>{_cell_html(value)}</{tag}>" for alignment, value in zip(alignments, values))
    return f"<tr>{cells}</tr>"


def _cell_html(value: object) -> str:
    if pd.isna(value):
        return "–"
    if isinstance(value, float):
        return format_figure(value)
    return escape(str(value))
