"""The area of each landscape in each catchment, from a land-cover map."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np
import pandas as pd

from ...base.arrays import Array, ratio
from ...base.errors import InputError, run_all
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_figure, format_list, tr, tr_noop
from ...base.parameter_labels import parameter_label
from ...base.records import TransientMessage
from ...model.names import LANDSCAPES
from ...model.units import PERCENT
from ...spatial.geometry.shapes import Shapes
from ...spatial.raster.dataset import RasterSource
from ...spatial.vector.layers import LayerSource, not_meeting
from ...spatial.vector.overlay import SLIVER_SHARE
from ...spatial.zonal.class_maps import ClassAreas, ClassMap
from ...tables import legends
from ...tables.reading.reader import TableSource
from ...tables.schema import units
from ...tables.schema.columns import Column, Kind
from ...tables.schema.legends import DEFAULT_IMPERVIOUS_PERCENT, DEFAULT_PLOUGHED_PERCENT, GUESS, PRESETS
from ..catchments.class_fields import ClassField
from ..catchments.maps import check_meets, open_map
from ..catchments.steps import run_steps
from ..catchments.table import CatchmentSource, CatchmentTable, read_catchments
from ..loads.caveats import no_gullies
from ..loads.stale_results import table_with_refreshed_results
from .legend_guess import guessed_legend
from .spec.landscapes import DEFAULT_MAX_UNMAPPED_PERCENT, GULLY_SHARE, MAX_UNMAPPED

WHOLE = [*LANDSCAPES, "water"]  # these fill the map, and grassland is a part of one
MAPPED = (*WHOLE, "grassland")
USUAL_GULLY_PERCENT = 40
NEGLIGIBLE_UNSURVEYED_SHARE = 0.01  # the ragged rim of a mask that was clipped to the basin
CLASS_FIELD = Column(
    "landscape", tr_noop("Landscape"), kind=Kind.ID, required=True, gaps=True, aliases=("code", "ландшафт", "код")
)
# In CORINE and the Urban Atlas, NLCD, WorldCover, Dynamic World and others.
PRODUCT_FIELDS = (
    r"(?:clc_?)?code_?\d{2,4}|clc_?(?:code|\d{2,4})?|nlcd\w*|land_?(?:cover|use)|lulc|lc(?:_?(?:code|class))?|label|map"
)


@dataclass(frozen=True)
class LandCover:
    """A land-cover map, as a raster or as polygons with a class `field`, and how to read it."""

    source: RasterSource | LayerSource
    field: str | None = None
    legend: str = "method"
    legend_table: TableSource | None = None
    ploughed_percent: float = DEFAULT_PLOUGHED_PERCENT
    impervious_percent: float = DEFAULT_IMPERVIOUS_PERCENT
    gullies: RasterSource | LayerSource | None = None
    gully_percent: float | None = None
    max_unmapped_percent: float = DEFAULT_MAX_UNMAPPED_PERCENT


def landscape_areas(catchments: CatchmentSource, land_cover: LandCover, feedback: Feedback = LOG) -> pd.DataFrame:
    """Add `area_km2`, the six landscapes, `grassland`, `water` and `unmapped`."""
    table, _ = run_steps(
        partial(read_catchments, catchments, (), feedback, polygons=True),
        [partial(LandscapeStep, land_cover, feedback)],
        feedback,
    )
    for caveat in no_gullies(table):
        feedback.warn(TransientMessage(caveat))
    return table_with_refreshed_results(table, feedback)


class CoverMap:
    """A land-cover map with its legend."""

    def __init__(self, options: LandCover, feedback: Feedback) -> None:
        is_guessed = options.legend == GUESS and options.legend_table is None
        presets = list(PRESETS) if is_guessed else ["method" if options.legend == GUESS else options.legend]
        shares_percent = (options.ploughed_percent, options.impervious_percent)
        candidates = cache(
            lambda: {
                each: legends.read_legend(each, options.legend_table, *shares_percent, feedback) for each in presets
            }
        )
        field = ClassField(
            replace(CLASS_FIELD, field_box="LANDSCAPE_FIELD").from_field(options.field),
            PRODUCT_FIELDS,
            lambda classes: ~np.all([_are_unknown(each, classes) for each in candidates().values()], axis=0),
        )
        self.map, found = run_all(partial(open_map, options.source, tr("landscapes"), field, feedback), candidates)
        self.legend = guessed_legend(self.map, found, feedback) if is_guessed else found[presets[0]]
        self._checked: CatchmentTable | None = None
        self._measured: tuple[Shapes, ClassAreas] | None = None

    def check(self, catchments: CatchmentTable) -> None:
        if self._checked is not catchments:
            check_meets(self.map, catchments)
            self._refuse(self.map.quickly_found(catchments.shapes, partial(_are_unknown, self.legend)))
            self._checked = catchments

    def class_areas(self, basin: Shapes, others: Sequence[Shapes], feedback: Feedback) -> list[ClassAreas]:
        """In the basin, which the next step then gets without another pass, and in other zones."""
        if self._measured and self._measured[0] is basin and not others:
            return [self._measured[1]]
        areas = self.map.class_areas_of([basin, *others], feedback)
        self._refuse(areas[0].only(_are_unknown(self.legend, areas[0].classes)))
        self._measured = basin, areas[0]
        return areas

    def mapped_km2(self, areas: ClassAreas) -> pd.DataFrame:
        """Zones × MAPPED. A code that the legend lacks counts as unmapped."""
        shares = np.nan_to_num(self.legend.shares_of(areas.classes))
        km2 = pd.DataFrame(areas.km2 @ shares, columns=legends.COVERS)[list(MAPPED)]
        return km2.assign(unploughed=km2["unploughed"] + km2["grassland"])

    def _refuse(self, unknown: ClassAreas) -> None:
        if unknown.classes:
            with_areas = [
                f"{code} ({'≥ ' * unknown.is_sample}{format_figure(km2)} {tr(units.KM2)})"
                for code, km2 in zip(unknown.classes, unknown.total_km2)
            ]
            raise InputError(
                tr(
                    "“{layer}” has codes that the legend “{legend}” lacks: {codes}. Choose the legend of this map, "
                    "or give a legend table that lists them. A code that means no data goes to the landscape unmapped.",
                    layer=self.map.name,
                    legend=self.legend.name,
                    codes=format_list(with_areas),
                )
            )


def _are_unknown(legend: legends.Legend, classes: Sequence[str]) -> Array:
    return np.isnan(legend.shares_of(classes)[:, 0])


def shared_cover(options: LandCover, feedback: Feedback) -> Callable[[], CoverMap]:
    """Opens the map once, for steps that then share one pass over it."""
    return cache(partial(CoverMap, options, feedback))


class LandscapeStep:
    effort = 5.0

    def __init__(self, options: LandCover, feedback: Feedback, cover: Callable[[], CoverMap] | None = None) -> None:
        self._options = options
        self._cover, self._gullies, *_ = run_all(
            cover or partial(CoverMap, options, feedback),
            lambda: None if options.gullies is None else open_map(options.gullies, tr("gullies"), None, feedback),
            lambda: GULLY_SHARE.check(options.gully_percent or 0),
            lambda: MAX_UNMAPPED.check(options.max_unmapped_percent),
        )
        if self._gullies and options.gully_percent:
            raise InputError(tr("Gullies are given both as an overlay and as a share. Keep one of the two."))

    def check(self, catchments: CatchmentTable) -> None:
        overlays = [partial(check_meets, self._gullies, catchments)] if self._gullies else []
        run_all(partial(self._cover.check, catchments), *overlays)

    def run(self, catchments: CatchmentTable, feedback: Feedback) -> None:
        self._log_assumptions(feedback)
        (areas,) = self._cover.class_areas(catchments.shapes, [], feedback.part(0, 0.3 if self._gullies else 1))
        area_km2, mapped_km2 = catchments.shapes.area_km2, self._cover.mapped_km2(areas)
        known_km2 = mapped_km2[WHOLE].sum(axis=1).to_numpy()
        unmapped_km2 = np.where(known_km2 < area_km2 * (1 - SLIVER_SHARE), area_km2 - known_km2, 0.0)
        self._check_gaps(catchments, ratio(unmapped_km2, area_km2) * PERCENT, feedback)
        if self._gullies:
            mapped_km2 = self._with_overlay(mapped_km2, catchments, feedback.part(0.3, 1))
        mapped_km2 = mapped_km2.mul(ratio(area_km2, known_km2), axis=0)
        if self._options.gully_percent:
            mapped_km2 = _with_gully_share(mapped_km2, self._options.gully_percent / PERCENT)
        if self._gullies:
            _report_overlay(self._gullies, mapped_km2["gully"].sum() / area_km2.sum() * PERCENT, feedback)
        areas_km2 = {name: mapped_km2[name].to_numpy() for name in MAPPED}
        catchments.add({"area_km2": area_km2, **areas_km2, "unmapped": unmapped_km2})

    def _with_overlay(self, mapped_km2: pd.DataFrame, catchments: CatchmentTable, feedback: Feedback) -> pd.DataFrame:
        """The overlay takes the place of the land beneath it. Water stays water."""
        marked_km2 = np.zeros(mapped_km2.shape)

        def add(ground: Shapes, rows: Array, part: Feedback) -> None:
            np.add.at(marked_km2, rows, self._cover.mapped_km2(self._cover.map.class_areas(ground, part)).to_numpy())

        unknown_shares = self._gullies.scan_marked(catchments.shapes, add, feedback)
        _warn_of_short_overlay(self._gullies, catchments, unknown_shares, feedback)
        beneath_km2 = np.minimum(mapped_km2, marked_km2.clip(0)).assign(water=0.0)
        left_km2 = mapped_km2 - beneath_km2
        return left_km2.assign(gully=left_km2["gully"] + beneath_km2[WHOLE].sum(axis=1))

    def _log_assumptions(self, feedback: Feedback) -> None:
        cover_map, legend, gully_percent = self._cover.map, self._cover.legend, self._options.gully_percent
        feedback.note(tr("“{layer}” is read with the legend “{legend}”.", layer=cover_map.name, legend=legend.name))
        if legend.assumptions:
            feedback.note(legend.assumptions)
        if legend.counts_as_land_or_water(cover_map.nodata_class):
            feedback.warn(
                tr(
                    "“{layer}” declares {code} as no data, but it is a class in the legend. Those cells count as "
                    "unmapped. If they are that class, remove the no-data value from the file.",
                    layer=cover_map.name,
                    code=cover_map.nodata_class,
                )
            )
        if gully_percent:
            say = feedback.warn if gully_percent < 1 else feedback.note  # 0.17 for 17 %, most likely
            say(tr("Gullies and floodplains are set to {share:g} % of each catchment's land.", share=gully_percent))

    def _check_gaps(self, catchments: CatchmentTable, unmapped_percent: Array, feedback: Feedback) -> None:
        cover_map, limit = self._cover.map, self._options.max_unmapped_percent
        if (unmapped_percent == PERCENT)[catchments.shapes.area_km2 > 0].all():
            raise not_meeting(cover_map.name, cover_map.bounds, cover_map.crs, catchments.name, catchments.shapes)

        def about(rows: Array) -> dict[str, str]:
            ids = catchments.listed(rows, lambda row: f"{format_figure(unmapped_percent[row])} %")
            return {"layer": cover_map.name, "catchments": catchments.name, "ids": ids}

        too_much = (unmapped_percent > limit * (1 + SLIVER_SHARE)) | (unmapped_percent == PERCENT)
        if too_much.any():
            raise InputError(
                tr(
                    "“{layer}” leaves more than {limit:g} % unmapped in these rows of “{catchments}”, by id: {ids}. "
                    "Use a map that covers them, or raise {box}.",
                    box=parameter_label("MAX_UNMAPPED"),
                    limit=limit,
                    **about(too_much),
                )
            )
        if unmapped_percent.any():
            feedback.warn(
                tr(
                    "“{layer}” leaves part of “{catchments}” unmapped, by id: {ids}. "
                    "The mapped landscapes are scaled up to fill it.",
                    **about(unmapped_percent > 0),
                )
            )


def _report_overlay(gullies: ClassMap, gully_percent: float, feedback: Feedback) -> None:
    about = tr(
        "With “{layer}”, gullies and floodplains are {share} % of the basin.",
        layer=gullies.name,
        share=format_figure(gully_percent),
    )
    if gully_percent > USUAL_GULLY_PERCENT:
        feedback.warn(f"{about} {tr('That is unusual: check that the layer marks only them.')}")
    else:
        feedback.note(about)


def _warn_of_short_overlay(gullies: ClassMap, catchments: CatchmentTable, shares: Array, feedback: Feedback) -> None:
    is_beyond = shares > 1 - SLIVER_SHARE
    if is_beyond.any():
        ids = catchments.listed(is_beyond)
        feedback.warn(tr("“{layer}” does not reach these catchments, by id: {ids}.", layer=gullies.name, ids=ids))
    if (is_short := ~is_beyond & (shares > NEGLIGIBLE_UNSURVEYED_SHARE)).any():
        feedback.warn(
            tr(
                "“{layer}” has no data for part of these catchments, by id: {ids}. No gullies are counted there, so "
                "the loads are too low. Use a mask that covers them, or set {box} instead.",
                layer=gullies.name,
                ids=catchments.listed(is_short, lambda row: f"{format_figure(shares[row] * PERCENT)} %"),
                box=parameter_label("GULLY_SHARE"),
            )
        )


def _with_gully_share(mapped_km2: pd.DataFrame, share: float) -> pd.DataFrame:
    """The other landscapes give up land in proportion to their areas."""
    others = [name for name in LANDSCAPES if name != "gully"]
    others_km2 = mapped_km2[others].sum(axis=1).to_numpy()
    land_km2 = others_km2 + mapped_km2["gully"].to_numpy()
    scale = ratio(land_km2 * (1 - share), others_km2)
    return mapped_km2.assign(
        **{name: mapped_km2[name] * scale for name in (*others, "grassland")}, gully=land_km2 - others_km2 * scale
    )
