"""How an output's fields are shown in the table, the form and Identify. Their values and order stay as they are."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import pandas as pd
from qgis.core import (
    QgsAttributeEditorField,
    QgsEditFormConfig,
    QgsEditorWidgetSetup,
    QgsVectorLayer,
)

from ...base.i18n import tr
from ...model.names import ELEMENTS
from ...tables.schema import fields
from ...tables.schema.columns import Column
from ...tables.schema.words import WORDS, shown
from ...tables.values.rounding import decimals_for
from ..compat import new_tab

HEADLINES = tuple(
    f"{element}_{name}" for element in ELEMENTS for name in ("zone", "kg_ha", "diffuse", "total", "outlet", "cumul")
)
MOST_ON_ONE_PAGE = 16
CHARACTER_PIXELS, NAME_CHARACTERS = 7, 20
LARGEST = 1e15  # the widget that rounds needs a range
_RESULTS, _INPUTS, _CARRIED = (
    [column.name for column in each] for each in (fields.RESULTS, fields.INPUTS, fields.PROVENANCE)
)
_TYPED = (
    *_INPUTS,
    *(column.name for column in fields.PRACTICE_COVERAGE.values()),
    "length_km",
    "value",
)  # users edit these


@dataclass(frozen=True)
class Views:
    own: Sequence[str]  # the fields that this algorithm declares
    decimals: Mapping[str, int]
    words: Mapping[str, Mapping[str, str]]  # by field: each stored text, by how it is shown

    @classmethod
    def of(cls, frame: pd.DataFrame, columns: Sequence[Column]) -> Views:
        own = [column.name for column in columns]
        # Inputs are not rounded, because a form saves what it shows.
        results = [name for name in (*own, *_RESULTS) if name in frame and name not in _TYPED]
        return cls(
            own,
            {name: decimals_for(frame[name]) for name in results if pd.api.types.is_float_dtype(frame[name])},
            {
                name: {shown(name, value): str(value) for value in frame[name].dropna().unique()}
                for name in WORDS
                if name in frame and name in (*own, *fields.BY_NAME)
            },
        )

    def apply_to(self, layer: QgsVectorLayer, name_field: str | None) -> None:
        groups = self._groups(layer.fields().names(), name_field)
        self._set_form(layer, groups)
        order = {name: place for place, name in enumerate(name for names in groups.values() for name in names)}
        table = layer.attributeTableConfig()
        table.update(layer.fields())
        columns = sorted(table.columns(), key=lambda column: order.get(column.name, len(order)))
        for column in (column for column in columns if column.name in order):
            characters = (
                NAME_CHARACTERS if column.name == name_field else len(layer.fields().field(column.name).displayName())
            )
            column.width = CHARACTER_PIXELS * (characters + 3)
        table.setColumns(columns)
        layer.setAttributeTableConfig(table)

    def _groups(self, names: Sequence[str], name_field: str | None) -> dict[str, list[str]]:
        is_preparing = not set(self.own) - {*_INPUTS, *_CARRIED}
        new = [name for name in self.own if is_preparing or name not in (*_INPUTS, *_RESULTS, *_CARRIED)]
        wanted: dict[str, Sequence[str | None]] = {
            tr("Results"): [name_field, fields.ID.name, *new, *HEADLINES],
            tr("Nitrogen"): [name for name in _RESULTS if name.startswith(("n_", "tn_"))],
            tr("Phosphorus"): [name for name in _RESULTS if name.startswith(("p_", "tp_"))],
            tr("Runoff and erosion"): _RESULTS,
            tr("Inputs"): _INPUTS,
            tr("Other fields"): names,
        }
        left = dict.fromkeys(names, True)
        groups = {title: [name for name in group if name and left.pop(name, False)] for title, group in wanted.items()}
        return {title: group for title, group in groups.items() if group}

    def _set_form(self, layer: QgsVectorLayer, groups: Mapping[str, Sequence[str]]) -> None:
        form = layer.editFormConfig()
        for position, name in enumerate(layer.fields().names()):
            if name in self.decimals:
                rounding = {"Precision": self.decimals[name], "Min": -LARGEST, "Max": LARGEST, "AllowNull": True}
                layer.setEditorWidgetSetup(position, QgsEditorWidgetSetup("Range", {**rounding, "Style": "SpinBox"}))
                form.setReadOnly(position)
            elif name in self.words:
                layer.setEditorWidgetSetup(position, QgsEditorWidgetSetup("ValueMap", {"map": dict(self.words[name])}))
        if layer.fields().count() > MOST_ON_ONE_PAGE:
            form.setLayout(QgsEditFormConfig.EditorLayout.TabLayout)
            form.clearTabs()
            for title, names in groups.items():
                tab = new_tab(title, form.invisibleRootContainer())
                for name in names:
                    tab.addChildElement(QgsAttributeEditorField(name, layer.fields().indexOf(name), tab))
                form.addTab(tab)
        layer.setEditFormConfig(form)
