"""Writing tables as the sheets of an XLSX workbook. Text stays text, whatever it begins with.

OGR writes no number formats. openpyxl is missing on macOS, and with lxml it crashes QGIS on Windows (QGIS #55807).
"""

from __future__ import annotations

import math
import numbers
import re
from collections.abc import Iterator, Mapping
from html import escape
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import pandas as pd

from ..values.rounding import MOST_DECIMALS, decimals_for

NUMBER_WIDTH, WIDEST_TEXT, LONGEST_SHEET_NAME = 16, 110, 31
GENERAL, HEADER, ROUNDED = 0, 1, 2  # cell styles; each further one has another decimal
FIRST_OWN_FORMAT = 164
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")  # XML cannot hold them
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN, _RELATIONS = f"{_SCHEMAS}/spreadsheetml/2006/main", f"{_SCHEMAS}/officeDocument/2006/relationships"


def write_workbook(path: Path, sheets: Mapping[str, pd.DataFrame]) -> None:
    parts = [
        *((f"worksheets/sheet{number + 1}.xml", "worksheet") for number in range(len(sheets))),
        ("styles.xml", "styles"),
    ]
    listed = "".join(
        f'<sheet name="{escape(name[:LONGEST_SHEET_NAME])}" sheetId="{number}" r:id="rId{number}"/>'
        for number, name in enumerate(sheets, start=1)
    )
    with ZipFile(path, "w", ZIP_DEFLATED) as book:
        book.writestr("[Content_Types].xml", _content_types([("workbook.xml", "sheet.main"), *parts]))
        book.writestr("_rels/.rels", _relations([("xl/workbook.xml", "officeDocument")]))
        book.writestr("xl/_rels/workbook.xml.rels", _relations(parts))
        book.writestr(
            "xl/workbook.xml", f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATIONS}"><sheets>{listed}</sheets></workbook>'
        )
        book.writestr("xl/styles.xml", _styles())
        for (name, _), frame in zip(parts, sheets.values()):
            with book.open(f"xl/{name}", "w") as sheet:
                sheet.writelines(text.encode() for text in _sheet(frame))


def _content_types(parts: list[tuple[str, str]]) -> str:
    kind = "application/vnd.openxmlformats-"
    each = "".join(
        f'<Override PartName="/xl/{name}" ContentType="{kind}officedocument.spreadsheetml.{role}+xml"/>'
        for name, role in parts
    )
    links = f'<Default Extension="rels" ContentType="{kind}package.relationships+xml"/>'
    return f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">{links}{each}</Types>'


def _relations(parts: list[tuple[str, str]]) -> str:
    each = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATIONS}/{role}" Target="{name}"/>'
        for number, (name, role) in enumerate(parts, start=1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{each}</Relationships>'


def _styles() -> str:
    codes = dict(
        enumerate((f"#,##0.{'0' * count}".rstrip(".") for count in range(MOST_DECIMALS + 1)), FIRST_OWN_FORMAT)
    )
    formats = "".join(f'<numFmt numFmtId="{number}" formatCode="{code}"/>' for number, code in codes.items())
    rounded = "".join(f'<xf numFmtId="{number}" applyNumberFormat="1"/>' for number in codes)
    font = '<sz val="11"/><name val="Calibri"/>'
    header = '<xf fontId="1" applyFont="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>'
    return (
        f'<styleSheet xmlns="{_MAIN}"><numFmts>{formats}</numFmts>'
        f"<fonts><font>{font}</font><font><b/>{font}</font></fonts>"
        '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>'
        f"<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/>{header}{rounded}</cellXfs>"
        '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    )


def _sheet(frame: pd.DataFrame) -> Iterator[str]:
    pane = '<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>'
    yield f'<worksheet xmlns="{_MAIN}"><sheetViews><sheetView workbookViewId="0">{pane}</sheetView></sheetViews><cols>'
    styles, letters = [], [_letters(number) for number in range(frame.shape[1])]
    for number, (name, values) in enumerate(frame.items(), start=1):
        longest = max((len(value) for value in values if isinstance(value, str)), default=0)
        width = min(max(longest + 2, NUMBER_WIDTH), WIDEST_TEXT)
        yield f'<col min="{number}" max="{number}" width="{width}" customWidth="1"/>'
        is_rounded = values.dtype.kind == "f" and name != "value"  # coefficients are of all sizes
        styles.append(ROUNDED + decimals_for(values) if is_rounded else GENERAL)
    yield "</cols><sheetData>"
    rows = frame.astype(object).where(frame.notna(), None).to_numpy().tolist()
    for number, row in enumerate([list(frame.columns), *rows], start=1):
        cells = zip(letters, row, [HEADER] * len(row) if number == 1 else styles)
        yield f'<row r="{number}">{"".join(_cell(f"{letter}{number}", *rest) for letter, *rest in cells)}</row>'
    yield "</sheetData></worksheet>"


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def _cell(place: str, value: object, style: int) -> str:
    if value is None:
        return ""
    if isinstance(value, numbers.Real) and math.isfinite(value):
        return f'<c r="{place}" s="{style}"><v>{float(value):.17g}</v></c>'
    text = escape(_CONTROL_CHARACTERS.sub(" ", str(value)))
    return f'<c r="{place}" s="{style}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
