"""Points that are typed as a table of latitudes and longitudes."""

from __future__ import annotations

import re
from dataclasses import replace

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import SilentFeedback
from ...base.i18n import tr, tr_noop
from ...tables.reading.header_matching import matching_headers
from ...tables.reading.raw_table import RawTable
from ...tables.reading.reader import read_table
from ...tables.schema.columns import Column

LATITUDE = Column(
    "lat", tr_noop("Latitude"), minimum=-90, maximum=90, required=True, aliases=("широта", "с.ш.", "dec_lat_va", "y")
)
LONGITUDE = Column(
    "lon",
    tr_noop("Longitude"),
    minimum=-180,
    maximum=180,
    required=True,
    aliases=("long", "lng", "долгота", "в.д.", "dec_long_va", "x"),
)
NEGATIVE_HEMISPHERES = ("s", "w", "ю", "з")  # south and west, in English and Russian
_NUMBER = r"\d+(?:[.,]\d+)?"
_DEGREES_MINUTES_SECONDS = re.compile(
    rf"""
    (?P<minus>-)?
    (?P<degrees>{_NUMBER}) \s* [°º] \s*
    (?: (?P<minutes>{_NUMBER}) \s* ['′’] \s* )?
    (?: (?P<seconds>{_NUMBER}) \s* (?:["″”]|'') \s* )?
    (?P<hemisphere>[NSEWсювз])?
    [ .шд]*  # the rest of с.ш. or в.д.
    """,
    re.IGNORECASE | re.VERBOSE,
)


def has_coordinates(raw: RawTable) -> bool:
    """Return whether a table has columns of both longitude and latitude."""
    return all(matching_headers(column, raw.frame.columns) for column in (LONGITUDE, LATITUDE))


def read_coordinates(raw: RawTable) -> tuple[Array, Array]:
    """Return a table's longitudes and latitudes, in degrees on WGS 84. Raise InputError if it has none, or bad ones."""
    if not has_coordinates(raw):
        raise InputError(
            tr(
                "“{layer}” has no geometry. Choose a layer of points, or give the table the columns lat and lon in "
                "degrees.",
                layer=raw.name,
            )
        )
    headers = [*matching_headers(LONGITUDE, raw.frame.columns), *matching_headers(LATITUDE, raw.frame.columns)]
    frame = raw.frame[headers].apply(lambda cells: cells.map(_to_decimal_degrees))
    try:
        table = read_table(replace(raw, frame=frame), "", (LONGITUDE, LATITUDE), SilentFeedback())
    except InputError as error:
        raise InputError(*error.problems, tr("Coordinates must be in degrees on WGS 84.")) from None
    return table["lon"], table["lat"]


def _to_decimal_degrees(cell: object) -> object:
    """Return a text such as 55°57′02″ с.ш. as a number, and any other cell as it is."""
    match = _DEGREES_MINUTES_SECONDS.fullmatch(cell.strip()) if isinstance(cell, str) else None
    if not match:
        return cell
    degrees = _number(match["degrees"]) + _number(match["minutes"]) / 60 + _number(match["seconds"]) / 3600
    hemisphere = (match["hemisphere"] or "").casefold()
    return -degrees if match["minus"] or hemisphere in NEGATIVE_HEMISPHERES else degrees


def _number(text: str | None) -> float:
    return float(text.replace(",", ".")) if text else 0.0
