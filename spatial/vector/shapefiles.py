"""The encoding of a shapefile's texts, which old files do not state."""

from __future__ import annotations

import codecs
import re
import struct
from pathlib import Path

from ...base.feedback import Feedback
from ...base.i18n import tr
from ...tables.formats.files import likeliest_code_page

SAMPLE_BYTES = 1 << 22
BLOCK_BYTES, NAME_BYTES = 32, 11  # of a dBASE header


def stated_encoding(path: Path) -> str | None:
    text = part.read_bytes().decode("latin-1").strip() if (part := _part(path, ".cpg")) else ""
    try:
        return codecs.lookup(text.removeprefix("ANSI ")).name.upper()
    except (LookupError, ValueError):
        return None


def unstated_encoding(path: Path) -> str | None:
    """None for other formats, for plain ASCII, and where a .cpg file says what fits the bytes."""
    if not (table := _part(path, ".dbf")) or not (texts := _texts(table)):
        return None
    # A name that was cut to ten bytes may end in half a letter.
    is_unicode = texts.decode(errors="replace").count("\ufffd") < len(re.findall(rb"[\x80-\xff]", texts)) / 5
    if (stated := stated_encoding(path)) and (is_unicode or stated != "UTF-8"):
        return None
    return "UTF-8" if is_unicode else likeliest_code_page(texts).upper()


def tell_encoding(layer_name: str, encoding: str, feedback: Feedback) -> None:
    feedback.note(
        tr("“{layer}” does not state its encoding, and is read as {encoding}.", layer=layer_name, encoding=encoding)
    )


def _part(path: Path, ending: str) -> Path | None:
    endings = (ending, ending.upper()) if path.suffix.lower() in (".shp", ".dbf") else ()
    return next((part for part in map(path.with_suffix, endings) if part.is_file()), None)


def _texts(table: Path) -> bytes:
    """The words of the field names and of the first rows that are not plain ASCII."""
    with table.open("rb") as file:
        content = file.read(SAMPLE_BYTES)
    (header_bytes,) = struct.unpack_from("<H", content.ljust(BLOCK_BYTES), 8)
    starts = range(BLOCK_BYTES, header_bytes - BLOCK_BYTES, BLOCK_BYTES)
    field_names = [content[start : start + NAME_BYTES].partition(b"\0")[0] for start in starts]
    return b" ".join(word for word in (*field_names, *content[header_bytes:].split()) if not word.isascii())
