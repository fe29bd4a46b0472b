"""Write the manual's reference pages from the code."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from qgis.core import QgsApplication

from catchload.algorithms import ALGORITHMS
from catchload.base import i18n
from catchload.jobs.input_tables import INPUT_TABLES
from catchload.processing_provider.algorithm import Algorithm
from catchload.processing_provider.compat import from_qt
from catchload.processing_provider.parameters.define import Parameter
from catchload.tables import coefficients
from catchload.tables.schema.columns import Column, Kind

from . import translations
from .package import ROOT

NOTICE = "Generated from the code by `make reference`."
RUSSIAN = {
    "Algorithms": "Алгоритмы",
    "Parameter": "Параметр",
    "Label": "Название",
    "Default": "По умолчанию",
    "Help": "Пояснение",
    "Number": "Число",
    "Meaning": "Смысл",
    "optional": "необязателен",
    "required": "обязателен",
    "in the dialog": "в диалоге",
    "The method and its limits": "Метод и его границы (на английском)",
    "Tables and fields": "Таблицы и поля (на английском)",
    NOTICE: "Составлено по коду командой `make reference`.",
    "Each id is `catchload:` and the heading.": "Идентификатор алгоритма — это `catchload:` и заголовок.",
}
SUBJECTS = {
    "tutorial": "example",
    "inputs": "checkinputs",
    "delineation": "delineate runoffdepths gullynetwork",
    "loads": "nutrientload landscapeareas soilnutrients districtpressures pointsources loadmodel zoning yearlyloads",
    "gauges": "floodrunoff observedload verify reachbalance",
    "calibration": "calibrate uncertainty",
    "planning": "scenarios optimise",
    "rivers": "reachloads riverconcentration",
    "pesticides": "pesticidewashoff",
    "report": "report",
}


def _algorithms() -> list[Algorithm]:
    return [algorithm_class() for algorithm_class in ALGORITHMS]


def _said(text: str) -> str:
    return RUSSIAN[text] if i18n.language() == "ru" else text


def _table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [headers, ["---"] * len(headers), *rows]
    return "\n".join("| " + " | ".join(str(cell).replace("|", "\\|") for cell in line) + " |" for line in lines)


def _parameter_row(parameter: Parameter) -> list[str]:
    default, help_text = from_qt(parameter.defaultValue()), parameter.help()
    if parameter.type() == "enum":
        help_text += " " + "; ".join(f"`{number}` {option}" for number, option in enumerate(parameter.options()))
    is_optional = parameter.flags() & Parameter.Flag.FlagOptional
    given = f"`{default}`" if default is not None else _said("optional" if is_optional else "required")
    if (preset := from_qt(parameter.guiDefaultValueOverride())) is not None:
        given += f"; {_said('in the dialog')} `{preset}`"
    return [f"`{parameter.name()}`", parameter.description(), given, help_text]


def _algorithm(algorithm: Algorithm) -> str:
    algorithm.initAlgorithm()
    parts = [f"## {algorithm.name()}", f"**{algorithm.displayName()}.** {algorithm.shortHelpString()}"]
    (subject,) = (page for page, names in SUBJECTS.items() if algorithm.name() in names.split())
    parts.append(f"[{_said('The method and its limits')}](../{subject}.md) · [{_said('Tables and fields')}](fields.md)")
    parts.append(
        _table(
            [*map(_said, ("Parameter", "Label", "Default", "Help"))],
            map(_parameter_row, algorithm.parameterDefinitions()),
        )
    )
    if algorithm.numbers:
        parts.append(
            _table(
                [_said("Number"), _said("Meaning")],
                [(f"`{each.name.upper()}`", each.title) for each in algorithm.numbers],
            )
        )
    return "\n\n".join(parts)


def algorithms_page() -> str:
    intro = f"{_said(NOTICE)} {_said('Each id is `catchload:` and the heading.')}"
    return "\n\n".join([f"# {_said('Algorithms')}", intro, *map(_algorithm, _algorithms())]) + "\n"


def russian_algorithms_page() -> str:
    russian = translations.read(translations.FOLDER / "catchload_ru.ts")
    previous = i18n.use_translator(lambda text: russian.get(text, text))
    try:
        return algorithms_page()
    finally:
        i18n.use_translator(previous)


def _allowed(column: Column) -> str:
    if column.choices:
        return ", ".join(column.choices)
    if column.kind not in (Kind.NUMBER, Kind.INTEGER):
        return {Kind.DATE: "date", Kind.ID: "text or number"}.get(column.kind, "text")
    low = "above 0" if column.positive else f"from {column.minimum:g}" if math.isfinite(column.minimum) else "any"
    return f"{low} to {column.maximum:g}" if math.isfinite(column.maximum) else low


def fields_page() -> str:
    parts = [
        "# Fields",
        NOTICE,
        "## Input tables",
        "Required columns are in bold. Each table has a template of its name.",
    ]
    for name, columns in INPUT_TABLES.items():
        rows = [
            (
                f"**`{each.name}`**" if each.required else f"`{each.name}`",
                each.title,
                _allowed(each),
                "; ".join(each.aliases),
            )
            for each in columns
        ]
        parts += [f"### {name}", _table(["Column", "Meaning", "Values", "Other headers"], rows)]
    parts += ["## Outputs", "`nutrientload` gives the fields of the five steps that it runs."]
    for algorithm in (each for each in _algorithms() if each.name() != "nutrientload"):
        for output, columns in algorithm.output_fields.items():
            meanings = [(f"`{each.name}`", each.title) for each in columns]
            parts += [f"### {algorithm.name()}: {output}", _table(["Field", "Meaning"], meanings)]
    return "\n\n".join(parts) + "\n"


def coefficients_page() -> str:
    intro = f"{NOTICE} Origins refer to each method's source."
    parts = ["# Coefficients", intro]
    for method in coefficients.METHODS:
        rows = [
            (f"`{row.Index}`", f"{row.value:g}", row.unit, row.description, row.origin)
            for row in coefficients.read_shipped_table(method).itertuples()
        ]
        parts += [f"## {method.capitalize()}", _table(["Name", "Value", "Unit", "Meaning", "Origin"], rows)]
    for name, title in (
        ("phosphorus", "Phosphorus by land"),
        ("erosion", "Erosion pairs"),
        ("soils", "Soils"),
        ("crops", "Crops"),
        ("vegetation", "Vegetation"),
        ("months", "Months"),
        ("ranges", "Default ranges"),
    ):
        table = coefficients.read_shipped_table(name).reset_index()
        parts += [f"## {title}", _table(list(table.columns), table.itertuples(index=False))]
    return "\n\n".join(parts) + "\n"


PAGES = {
    "algorithms.md": algorithms_page,
    "algorithms.ru.md": russian_algorithms_page,
    "fields.md": fields_page,
    "coefficients.md": coefficients_page,
}

if __name__ == "__main__":
    application = QgsApplication([], False, str(ROOT / "build" / "profile"))
    application.initQgis()
    for file_name, make_page in PAGES.items():
        (ROOT / "docs" / "reference" / file_name).write_text(make_page(), encoding="utf-8")
    application.exitQgis()
