"""The colours, sizes and axis formats that all charts share.

Charts use `Figure` directly, since pyplot would start a window system inside QGIS. Give them numpy arrays and never a
Series: some QGIS installers pair matplotlib 3.5 with pandas 2, whose Series it cannot plot.
"""

from __future__ import annotations

from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.ticker import NullFormatter, ScalarFormatter

from ..base.arrays import Array
from ..base.i18n import with_decimal_mark

BLUE = "#1f6fb2"
PALE_BLUE = "#9ecae1"
ORANGE = "#e69f00"
GREEN = "#3a9a4b"
RED = "#c0392b"
GREY = "#777777"
ELEMENT_COLOURS = {"n": BLUE, "p": ORANGE}
WIDTH_INCHES = 8.0


def new_chart(height_inches: float, panels: int = 1) -> tuple[Figure, list[Axes]]:
    """Return a figure as wide as the page, and its panels from left to right."""
    chart = Figure((WIDTH_INCHES, height_inches), layout="constrained")
    all_axes = list(chart.subplots(1, panels, squeeze=False)[0])
    for axes in all_axes:
        style_axes(axes)
    return chart, all_axes


def style_axes(axes: Axes) -> None:
    """Give the axes the common look: no frame at the top or right, and small tick labels."""
    axes.spines[["top", "right"]].set_visible(False)
    axes.tick_params(labelsize=9)


def draw_horizontal_bars(
    axes: Axes, values: Array, value_labels: Sequence[str], names: Sequence[str] | None, colour: str
) -> None:
    """Draw bars from the top down, each with its label at its end and, if `names` are given, its name on the axis."""
    bars = axes.barh(range(len(values)), values, color=colour, tick_label="" if names is None else names)
    axes.bar_label(bars, value_labels, padding=3, fontsize=8)
    axes.invert_yaxis()


def escape_mathtext(text: str) -> str:
    """Return the text with its dollar signs escaped, since matplotlib reads what lies between two as a formula."""
    return text.replace("$", r"\$")


def safe_label(text: object, max_length: int) -> str:
    """Return a user's text as a chart label: cut to this many characters, and escaped."""
    label = str(text)
    if len(label) > max_length:
        label = label[: max_length - 1] + "…"
    return escape_mathtext(label)


def use_plain_tick_labels(axis: Axis) -> None:
    """Label the ticks with whole figures, such as 20 000, in place of powers of ten."""
    axis.set_major_formatter(_format_plain_tick)
    axis.set_minor_formatter(NullFormatter())


def _format_plain_tick(value: float, _position: int | None) -> str:
    return with_decimal_mark(f"{value:,.10g}".replace(",", " "))


def localise_decimal_marks(chart: Figure) -> None:
    """Make every axis that still has matplotlib's default tick labels use the language's decimal mark."""
    for axes in chart.axes:
        for axis in (axes.xaxis, axes.yaxis):
            if type(axis.get_major_formatter()) is ScalarFormatter:
                axis.set_major_formatter(_DecimalMarkFormatter(useOffset=False))


class _DecimalMarkFormatter(ScalarFormatter):
    """The default tick labels, with a decimal comma in the languages that have one."""

    def __call__(self, value: float, position: int | None = None) -> str:
        return with_decimal_mark(super().__call__(value, position))
