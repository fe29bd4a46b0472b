"""Limits on tables, well above real use, that keep a wrong or damaged file from filling the memory."""

from __future__ import annotations

from ...base.errors import InputError
from ...base.i18n import tr

BYTES_PER_MB = 2**20

MAX_FILE_MB = 64
MAX_UNPACKED_MB = 128  # all the parts of a zipped workbook together
MAX_ROWS = 1_048_576  # as in Excel
MAX_COLUMNS = 16_384  # as in Excel
MAX_CELLS = 5_000_000


def too_large_error(file_name: str) -> InputError:
    """Return the error for a file that exceeds any of the limits."""
    return InputError(
        tr(
            "“{file}” is too large for a table. The limits are {size} MB ({unpacked} MB for an unpacked workbook), "
            "{rows} rows and {cells} cells. Delete unused rows, columns and sheets, or use a GeoPackage layer.",
            file=file_name,
            size=MAX_FILE_MB,
            unpacked=MAX_UNPACKED_MB,
            rows=MAX_ROWS,
            cells=MAX_CELLS,
        )
    )
