"""A self-contained HTML page. Every text is escaped on its way in."""

from __future__ import annotations

import base64
import io
import numbers
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from html import escape

import pandas as pd
from matplotlib.figure import Figure

from ..base import RESOURCES
from ..base.i18n import format_figure, format_number, language
from ..tables.schema import words
from ..tables.schema.columns import Column
from ..tables.values.rounding import decimals_for
from .charts import use_decimal_mark

CHART_DPI, MOST_UNBROKEN_ROWS = 150, 10


class Page:
    def __init__(self, title: str) -> None:
        self._title = escape(title)
        self._parts = [f"<h1>{self._title}</h1>"]

    def heading(self, text: str, level: int = 2) -> None:
        self._parts.append(f"<h{level}>{escape(text)}</h{level}>")

    def paragraph(self, text: str, kind: str = "") -> None:
        """`kind` is a class of the style sheet."""
        self._parts.append(f'<p class="{kind}">{escape(text)}</p>')

    def items(self, texts: Iterable[str], kind: str = "") -> None:
        self._parts.append(f'<ul class="{kind}">{"".join(f"<li>{escape(text)}</li>" for text in texts)}</ul>')

    def cards(self, cards: Iterable[Sequence[str]]) -> None:
        """Side by side. Each has a caption, a headline and further lines."""
        boxes = ("".join(f"<p>{escape(line)}</p>" for line in lines) for lines in cards)
        self._parts.append(f'<div class="cards">{"".join(f"<div>{box}</div>" for box in boxes)}</div>')

    def break_page(self) -> None:
        self._parts.append('<div class="page-break"></div>')

    @contextmanager
    def folded(self, title: str) -> Iterator[None]:
        """What is added meanwhile is shown, and printed, only once the reader opens it."""
        self._parts.append(f"<details><summary>{escape(title)}</summary>")
        yield
        self._parts.append("</details>")

    def table(self, headers: Sequence[str], rows: Iterable[Sequence[object]], has_total: bool = False) -> None:
        rows = [list(row) for row in rows]
        is_numeric = [any(_is_number(row[column]) for row in rows) for column in range(len(headers))]
        aligns = [' class="number"' * numeric for numeric in is_numeric]
        kinds = " ".join(["totalled"] * has_total + ["short"] * (len(rows) <= MOST_UNBROKEN_ROWS))
        head = "".join(f"<th{align}>{escape(text)}</th>" for align, text in zip(aligns, headers))
        body = "\n".join(
            f"<tr>{''.join(f'<td{align}>{_cell(value)}</td>' for align, value in zip(aligns, row))}</tr>"
            for row in rows
        )
        self._parts.append(f'<table class="{kinds}"><thead><tr>{head}</tr></thead><tbody>\n{body}</tbody></table>')

    def frame(self, frame: pd.DataFrame, columns: Sequence[Column]) -> None:
        """Those of the declared columns that the frame has, under their titles."""
        shown = [column for column in columns if column.name in frame]
        cells = (
            frame[each.name].map(partial(words.shown, each.name)) if each.name in words.WORDS else frame[each.name]
            for each in shown
        )
        self.table([column.title for column in shown], zip(*map(_evenly_rounded, cells)))

    def chart(self, chart: Figure, description: str, kind: str = "") -> None:
        picture = io.BytesIO()
        use_decimal_mark(chart)
        chart.savefig(picture, format="png", dpi=CHART_DPI, metadata={"Software": None})
        source = "data:image/png;base64," + base64.b64encode(picture.getvalue()).decode()
        self._parts.append(f'<img class="{kind}" alt="{escape(description)}" src="{source}">')

    def html(self) -> str:
        style = (RESOURCES / "report.css").read_text(encoding="utf-8")
        return "\n".join(
            [
                f'<!DOCTYPE html>\n<html lang="{escape(language())}"><head><meta charset="utf-8">',
                '<meta name="viewport" content="width=device-width, initial-scale=1">',
                f"<title>{self._title}</title>\n<style>\n{style}</style></head><body>",
                *self._parts,
                "</body></html>\n",
            ]
        )


class _Rounded(str):
    """A number that is written already."""


def _evenly_rounded(values: pd.Series) -> Iterable[object]:
    if values.dtype.kind != "f":
        return values
    spec = f".{decimals_for(values)}f"
    return [value if pd.isna(value) else _Rounded(format_number(value + 0.0, spec)) for value in values]


def _is_number(value: object) -> bool:
    return isinstance(value, (numbers.Real, _Rounded))


def _cell(value: object) -> str:
    if pd.isna(value):
        return "–"
    return format_figure(value) if isinstance(value, float) else escape(str(value))
