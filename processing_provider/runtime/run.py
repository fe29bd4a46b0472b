"""One run of an algorithm: the job, and outputs that appear together or not at all."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

import pandas as pd
from qgis.core import (
    QgsDataSourceUri,
    QgsFeatureSink,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
)

from ...base.feedback import RecordingFeedback
from ...base.files import StagedFiles, check_database_writable, check_not_input, write_error
from ...base.records import RunRecord
from .. import history
from ..inputs.arguments import Arguments
from ..inputs.layer_files import split_uri
from ..outputs import formats
from ..outputs.feature_writer import Rows
from ..outputs.open_layers import OutputTarget, check_replaceable, released
from ..styling.attribute_views import Views
from ..styling.layer_style import LayerStyle, StylePostProcessor
from ..styling.styles import Style

Result = TypeVar("Result")
TEMPORARY = "TEMPORARY_OUTPUT"
_PROVIDER_PREFIX = re.compile(r"\w{3,}:")  # memory:, ogr:, postgres:, but not C:


class _Committed(RecordingFeedback):
    """For the last steps. They cannot be taken back, so they are not cancelled either."""

    def is_cancelled(self) -> bool:
        return False


class Run(Arguments):
    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.coefficients: dict[str, float] = {}  # those that the model ran with, for the record
        self._drafts = StagedFiles()
        self._results: dict[str, Any] = {}
        self._refreshers: dict[OutputTarget, Callable | None] = {}  # for the layers that show an output's file
        self._last_steps: list[Callable[[], None]] = []

    def __enter__(self) -> Run:
        return self

    def __exit__(self, *_: object) -> None:
        self._drafts.discard()
        self._last_steps.clear()

    def call(self, job: Callable[..., Result], *arguments: Any, **options: Any) -> Result:
        """Run one of the API's functions. Read every input first, so that no output can land on one."""
        for definition in self._algorithm.destinationParameterDefinitions():
            self._check_destination(definition.name())
        return self.feedback.run(partial(job, *arguments, **options, feedback=self.feedback))

    def _check_destination(self, name: str) -> None:
        if not (place := self._place(name)):
            return
        check_not_input(place.path, [path for path, layer in self.sources.values() if place.holds(path, layer)])
        is_open = check_replaceable(place, self.context)
        if place.layer_name:
            check_database_writable(place.path)
        else:
            self._drafts.reserve(name, place.path, may_be_open=is_open)

    def _place(self, name: str) -> OutputTarget | None:
        """Where an output is set to, unless it goes to memory, to a database server or onto an existing layer."""
        destination, given = str(self.value(name) or TEMPORARY), self._parameters.get(name)
        definition = self._algorithm.parameterDefinition(name)
        is_appended = isinstance(given, QgsProcessingOutputLayerDefinition) and given.useRemapping()
        if destination == TEMPORARY or is_appended or definition.type() == "folderDestination":
            return None
        if destination.startswith("ogr:"):
            uri = QgsDataSourceUri(destination.removeprefix("ogr:"))
            return OutputTarget(formats.with_ending(Path(uri.database()), definition), uri.table())
        if _PROVIDER_PREFIX.match(destination):
            return None
        path, layer_name = split_uri(destination)
        return OutputTarget(formats.with_ending(path, definition), layer_name)

    def draft(self, name: str) -> Path:
        """Where to write a file output. It moves into place when the whole run has succeeded."""
        place = self._place(name) or OutputTarget(
            Path(self._algorithm.parameterAsFileOutput(self._parameters, name, self.context))
        )
        self._results[name] = str(place.path)
        self._refreshers.setdefault(place, None)
        if self._algorithm.parameterDefinition(name).type() in ("sink", "rasterDestination"):
            self._last_steps.append(partial(self._ask_to_load, name))
        return self._drafts.reserve(name, place.path)

    def write_page(self, name: str, make_html: Callable[[], str]) -> None:
        """Make and write an HTML output, if it is wanted."""
        if self.is_given(name):
            html = self.feedback.run(make_html)
            self.write_file(name, lambda draft: draft.write_text(html, encoding="utf-8"))

    def write_file(self, name: str, write: Callable[[Path], object]) -> None:
        if self.is_given(name):
            try:
                write(self.draft(name))
            except OSError as error:
                raise write_error(self._results[name], error.strerror) from None

    def folder(self, name: str) -> Path:
        self._results[name] = self._algorithm.parameterAsFileOutput(self._parameters, name, self.context)
        return Path(self._results[name])

    def write(self, name: str, frame: pd.DataFrame, like: str = "", style: Style | None = None) -> None:
        """Write a table output, if it is wanted. `like` names the input whose rows and geometries it keeps."""
        if not self.is_given(name):
            return
        columns = self._algorithm.output_fields.get(name, ())
        rows = Rows(frame, columns, self.features.get(like))
        dress = LayerStyle(columns, style, history.to_text(self.records()), Views.of(frame, columns))
        place = self._place(name)
        if place and place.path.suffix[1:].lower() in formats.MAPS_ONLY and not rows.is_spatial:
            raise formats.refusal(place.path, name)
        if not place:
            self._last_steps.append(partial(self._fill_sink, name, rows, dress))
        elif place.layer_name:
            self._last_steps += [partial(self._write_layer, name, place, rows, dress), partial(self._ask_to_load, name)]
        else:
            draft = self.draft(name)
            rows.write_file(draft, place.path, self.context.transformContext(), self.feedback)
            if not draft.exists():  # a shapefile with no shapes is only its table
                draft, self._results[name] = draft.with_suffix(".dbf"), str(place.path.with_suffix(".dbf"))
            dress.save_with(str(draft))
        if place:
            self._refreshers[place] = dress.apply_to
        self._last_steps.append(partial(self._dress_when_loaded, name, dress))

    def records(self) -> list[RunRecord]:
        """The runs that made the inputs, and this one so far."""
        inputs = {
            each.name(): history.describe(each, self.value(each.name()), self.sources.get(each.name()))
            for each in self._algorithm.parameterDefinitions()
            if not each.isDestination()
        }
        given = {name: text for name, text in inputs.items() if text}
        told = self.feedback
        own = RunRecord.now(self._algorithm.id(), given, told.notes, told.warnings, self.coefficients, told.readings)
        return [*self.history, own]

    def commit(self) -> dict[str, Any]:
        self.feedback.check_cancelled()
        with ExitStack() as layers:
            for place, refresh in self._refreshers.items():
                layers.enter_context(released(place, self.context, refresh))
            self._drafts.commit()
            for step in self._last_steps:
                step()
        self.feedback.show_progress(1.0)
        self.feedback.pass_on()
        return self._results

    def _write_layer(self, name: str, place: OutputTarget, rows: Rows, dress: LayerStyle) -> None:
        rows.write_file(
            place.path, place.path, self.context.transformContext(), _Committed(self.feedback), place.layer_name
        )
        self._results[name] = f"{place.path}|layername={place.layer_name}"
        dress.save_with(self._results[name])

    def _fill_sink(self, name: str, rows: Rows, dress: LayerStyle) -> None:
        flags = QgsFeatureSink.SinkFlags() if rows.has_usable_fid() else QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
        sink, destination = self._algorithm.parameterAsSink(
            self._parameters, name, self.context, rows.fields(self.feedback), rows.wkb_type, rows.crs, flags
        )
        if sink is None:
            raise write_error(self.value(name), self._algorithm.invalidSinkError(self._parameters, name))
        rows.add_to(sink, destination, _Committed(self.feedback))
        del sink
        self._results[name] = destination
        if layer := self.context.temporaryLayerStore().mapLayer(destination):
            dress.apply_to(layer)
        elif ".gpkg" in destination.lower():
            dress.save_with(destination)

    def _ask_to_load(self, name: str) -> None:
        given = self._parameters.get(name)
        if isinstance(given, QgsProcessingOutputLayerDefinition) and given.destinationProject:
            place, label = self._place(name), self._algorithm.parameterDefinition(name).description()
            title = given.destinationName or (place.layer_name or place.path.stem if place else label)
            details = QgsProcessingContext.LayerDetails(title, given.destinationProject, name)
            self.context.addLayerToLoadOnCompletion(self._results[name], details)

    def _dress_when_loaded(self, name: str, dress: LayerStyle) -> None:
        if self.context.willLoadLayerOnCompletion(self._results[name]):
            self.context.layerToLoadOnCompletionDetails(self._results[name]).setPostProcessor(StylePostProcessor(dress))
