"""What the readers of XLSX and ODS share. Both formats are zip archives of XML files, which are called parts.

We read the XML ourselves. OGR loses the per cent format and does not tell hidden sheets, and openpyxl is missing from
some QGIS installers and crashes others.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple
from xml.etree import ElementTree  # nosec B405
from zipfile import ZipFile

from .limits import BYTES_PER_MB, MAX_CELLS, MAX_ROWS, MAX_UNPACKED_MB, too_large_error

_TAGS_PER_CELL = 4  # <c><v>1</v></c>


class SheetRow(NamedTuple):
    """One row of a workbook, with the sheet that it is on."""

    sheet: str
    is_hidden: bool  # the sheet, not the row
    number: int
    cells: list


def check_archive(archive: ZipFile, file_name: str) -> None:
    """Raise `InputError` if parsing the archive could fill the memory, and `ValueError` if it declares XML entities."""
    unpacked_bytes = sum(member.file_size for member in archive.infolist())
    if unpacked_bytes > MAX_UNPACKED_MB * BYTES_PER_MB:
        raise too_large_error(file_name)

    # A few bytes of XML can stand for a cell or a text, so the size alone does not bound the memory.
    for member in archive.infolist():
        xml = archive.read(member)
        tag_count = xml.count(b"<")
        shared_string_count = xml.count(b"<si")
        if tag_count > _TAGS_PER_CELL * MAX_CELLS or shared_string_count > MAX_ROWS:
            raise too_large_error(file_name)
        if b"<!ENTITY" in xml.replace(b"\0", b""):  # without zeros, to find it in UTF-16 too
            raise ValueError("no spreadsheet declares entities")


def iter_elements(archive: ZipFile, part: str, *tags: str) -> Iterator[Any]:
    """Yield each complete element with one of these tags, without namespaces. A missing part yields nothing.

    To save memory, an element is emptied when the next one is asked for. The archive must have passed `check_archive`.
    """
    if part not in archive.namelist():
        return
    # Safe, because `check_archive` has refused any part that declares entities.
    for _, element in ElementTree.iterparse(archive.open(part)):  # nosec B314
        # ElementTree writes a name as "{namespace}name".
        element.tag = element.tag.rpartition("}")[2]
        if any("}" in name for name in element.attrib):
            element.attrib = _without_namespaces(element.attrib)
        if element.tag in tags:
            yield element
            element.clear()


def _without_namespaces(attributes: dict[str, str]) -> dict[str, str]:
    """Return the attributes by their bare names. Where two namespaces have the same name, the first wins."""
    bare_attributes: dict[str, str] = {}
    for name, value in attributes.items():
        bare_attributes.setdefault(name.rpartition("}")[2], value)
    return bare_attributes


def percent_text(share: float) -> str:
    """Return the value of a cell that is formatted as per cent, as the text that its user sees: 0.2 is "20.0…0%".

    The many decimals keep the precision, and leave no doubt that the point is decimal.
    """
    return f"{share * 100:.12f}%"
