"""Points that are typed as a table of latitudes and longitudes."""

from __future__ import annotations

import re
from dataclasses import replace

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import SilentFeedback
from ...base.i18n import tr, tr_noop
from ...tables.reading.headers import RawTable, fitting_headers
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
_PART = r"(\d+(?:[.,]\d+)?)"
_SEXAGESIMAL = re.compile(
    rf"(-)?{_PART}\s*[°º]\s*(?:{_PART}\s*['′’]\s*)?(?:{_PART}\s*(?:[\"″”]|'')\s*)?([NSEWсювз])?[ .шд]*", re.IGNORECASE
)


def has_coordinates(raw: RawTable) -> bool:
    return all(fitting_headers(column, raw.frame.columns) for column in (LONGITUDE, LATITUDE))


def degrees_of(raw: RawTable) -> tuple[Array, Array]:
    """Longitudes and latitudes on WGS 84."""
    if not has_coordinates(raw):
        raise InputError(
            tr(
                "“{layer}” has no geometry. Choose a layer of points, or give the table the columns lat and lon in "
                "degrees.",
                layer=raw.name,
            )
        )
    headers = [header for column in (LONGITUDE, LATITUDE) for header in fitting_headers(column, raw.frame.columns)]
    frame = raw.frame[headers].apply(lambda cells: cells.map(_decimal))
    try:
        table = read_table(replace(raw, frame=frame), "", (LONGITUDE, LATITUDE), SilentFeedback())
    except InputError as error:
        raise InputError(*error.problems, tr("Coordinates must be in degrees on WGS 84.")) from None
    return table["lon"], table["lat"]


def _decimal(cell: object) -> object:
    """Such as 55°57′02″ с.ш."""
    if not isinstance(cell, str) or not (found := _SEXAGESIMAL.fullmatch(cell.strip())):
        return cell
    degrees = sum(float((part or "0").replace(",", ".")) / 60**power for power, part in enumerate(found.groups()[1:4]))
    return -degrees if found[1] or (found[5] or "").casefold() in ("s", "w", "ю", "з") else degrees
