"""The fields of the catchment table."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from ...base.i18n import tr, tr_noop
from ...model.names import ELEMENTS
from .columns import Column, Kind, text
from .counts import COUNTS
from .units import KG_HA, KM2, MM, PERCENT, SHARE, T_YR


@dataclass(frozen=True, eq=False)
class ElementColumn(Column):
    """A column that exists for each element. Its label has a place for the symbol."""

    element: str = ""

    @property
    def caption(self) -> str:
        return tr(self.label, element=self.element.upper())


@dataclass(frozen=True, eq=False)
class ServedColumn(Column):
    """The share that a practice serves. Its label has a place for the practice."""

    key: str = ""

    @property
    def caption(self) -> str:
        return tr(self.label, measure=practice_label(self.key))


def for_elements(suffix: str, label: str, unit: str = T_YR, **options: Any) -> tuple[Column, ...]:
    """The `n_…` and `p_…` columns."""
    return tuple(ElementColumn(f"{element}_{suffix}", label, unit, element=element, **options) for element in ELEMENTS)


def for_totals(suffix: str, label: str, **options: Any) -> tuple[Column, ...]:
    """The `tn_…` and `tp_…` columns, for all forms of the element and not the mineral ones alone."""
    return tuple(replace(column, name=f"t{column.name}") for column in for_elements(suffix, label, **options))


def _area(name: str, label: str, *aliases: str) -> Column:
    return Column(name, label, KM2, blank=0.0, aliases=(f"{name}_km2", *aliases))


ID = Column("id", tr_noop("Catchment id"), kind=Kind.ID, gaps=True, aliases=("hybas_id", "номер", "код водосбора"))
NEXT_DOWN = Column("next_down", tr_noop("Id of the next one downstream"), kind=Kind.ID, aliases=("ниже по течению",))
NAME = text("name", tr_noop("Name"), "название", "наименование")
AREA = Column("area_km2", tr_noop("Area"), KM2, aliases=("площадь",))

LANDSCAPE_AREAS = (
    _area("ploughed", tr_noop("Autumn-ploughed fields"), "plowed", "зябь", "пашня", "пахотные земли"),
    _area("unploughed", tr_noop("Unploughed fields"), "unplowed", "уплотнённая почва", "нераспаханные поля"),
    _area("forest", tr_noop("Forest"), "лес", "леса"),
    _area(
        "rural", tr_noop("Villages"), "малые населённые пункты", "сельские населённые пункты", "малоэтажная застройка"
    ),
    _area("impervious", tr_noop("Towns and industrial sites"), "промплощадки", "промышленные площадки", "города"),
    _area("gully", tr_noop("Gullies and floodplains"), "gullies", "ОБС", "овражно-балочная сеть", "овраги", "поймы"),
)
WATER = _area("water", tr_noop("Open water"), "вода", "водные объекты", "водоёмы")
UNMAPPED = _area("unmapped", tr_noop("Not on the land-cover map"), "нет данных")
GRASSLAND = _area("grassland", tr_noop("Grassland, within unploughed fields"), "луга", "луг", "сенокосы и пастбища")
COVER_AREAS = (*LANDSCAPE_AREAS, WATER, UNMAPPED, GRASSLAND)

DEPTHS = (
    Column("year_mm", tr_noop("Annual runoff"), MM, maximum=20_000, aliases=("годовой сток", "годовой речной сток")),
    Column("flood_mm", tr_noop("Spring-flood runoff"), MM, maximum=20_000, aliases=("сток половодья",)),
    Column(
        "ground_mm", tr_noop("Groundwater in the flood"), MM, maximum=20_000, aliases=("подземный сток за половодье",)
    ),
)
SOIL = (
    Column("soil_n", tr_noop("Mobile N in soil"), PERCENT, maximum=100, usual_maximum=0.1, aliases=("азот в почве",)),
    Column("soil_p", tr_noop("Mobile P in soil"), PERCENT, maximum=100, usual_maximum=0.1, aliases=("фосфор в почве",)),
)
POINT_LOADS = for_elements("point", tr_noop("{element} from outfalls"), blank=0.0)
LAKE_RETENTION = Column("lake_ret", tr_noop("Lake retention"), SHARE, maximum=1, blank=0.0)

GROSS = (
    Column("gross_n", tr_noop("All N in soil"), PERCENT, maximum=100, usual_maximum=3),
    Column("gross_p", tr_noop("All P in soil"), PERCENT, maximum=100, usual_maximum=1),
)
LOCAL_FACTORS = for_elements("factor", tr_noop("Local factor on diffuse {element}"), "", blank=1.0, usual_maximum=100)
UPSTREAM_AREA = Column("up_km2", tr_noop("Area with all upstream"), KM2, aliases=("up_area",))
LOAD_FORM = Column(
    "load_form", tr_noop("Form of the loads: mineral or total"), kind=Kind.TEXT, choices={"mineral": (), "total": ()}
)
COEFFICIENTS = text("coeffs", tr_noop("Coefficients that differ from the published ones"))
CHECKSUMS = text("seal", tr_noop("Check sums of the results, and what the zones rank"))
PROVENANCE = (LOAD_FORM, COEFFICIENTS, CHECKSUMS)
INPUTS = (
    ID,
    NEXT_DOWN,
    AREA,
    *COVER_AREAS,
    *DEPTHS,
    *SOIL,
    *COUNTS,
    *POINT_LOADS,
    LAKE_RETENTION,
    *GROSS,
    *LOCAL_FACTORS,
)

# The catalogue, by key: each practice's field and label, and its name in Russian. The order is public.
PRACTICES = {
    "buffer": ("m_buffer", tr_noop("Buffer strips"), "буферные полосы"),
    "wetland": ("m_wetland", tr_noop("Constructed wetlands"), "биоплато"),
    "catch_crop": ("m_catch", tr_noop("Catch crops"), "промежуточные культуры"),
    "tillage": ("m_tillage", tr_noop("Conservation tillage"), "почвозащитная обработка"),
    "manure_storage": ("m_manure", tr_noop("Manure storage"), "навозохранилища"),
    "septic": ("m_septic", tr_noop("Septic upgrades"), "септики с фильтрацией"),
    "tertiary": ("m_tertiary", tr_noop("Tertiary treatment"), "доочистка стоков"),
}
PRACTICE_COVERAGE = {
    key: ServedColumn(name, tr_noop("{measure}: share served"), SHARE, maximum=1, blank=0.0, key=key)
    for key, (name, *_) in PRACTICES.items()
}
DEFINITIONS = text("m_defs", tr_noop("What the measures in place remove"))

SOURCE_LABELS = {
    "slope": tr_noop("{element} in slope runoff"),
    "perched": tr_noop("{element} in perched water"),
    "ground": tr_noop("{element} in groundwater in the flood"),
    "lowflow": tr_noop("{element} in groundwater outside the flood"),
    "sediment": tr_noop("{element} with sediment"),
    "fert": tr_noop("{element} from fertiliser"),
    "manure": tr_noop("{element} from manure"),
    "sewage": tr_noop("{element} from rural sewage"),
}
RESULTS = (
    *(column for source, label in SOURCE_LABELS.items() for column in for_elements(source, label)),
    *for_elements("diffuse", tr_noop("Diffuse {element}")),
    *for_elements("total", tr_noop("Diffuse and point {element}")),
    *for_elements("outlet", tr_noop("{element} after retention")),
    *for_elements("cumul", tr_noop("{element} after retention, with all upstream")),
    *for_elements("kg_ha", tr_noop("Diffuse {element} per area"), KG_HA),
    *for_elements("zone", tr_noop("{element} zone (1 is the lowest)"), "", kind=Kind.INTEGER),
    Column("p_basis", tr_noop("P concentrations: background, mixed or supplied"), kind=Kind.TEXT),
    Column("slope_mm", tr_noop("Slope runoff"), MM),
    Column("perched_mm", tr_noop("Perched water"), MM),
    Column("excess_mm", tr_noop("Slope runoff cut to fit the flood"), MM),
    Column("eroded_t", tr_noop("Soil eroded"), T_YR),
    Column("sediment_t", tr_noop("Sediment delivered"), T_YR),
    *for_totals("partic", tr_noop("Total {element} with sediment")),
    *for_totals("total", tr_noop("Total {element}, diffuse and point")),
    *for_totals("outlet", tr_noop("Total {element} after retention")),
    *for_totals("cumul", tr_noop("Total {element} after retention, with all upstream")),
    Column("np_kg_ha", tr_noop("Diffuse total N and P together, per area"), KG_HA),
)
PERCENTILES = (
    *for_elements("p05", tr_noop("{element} after retention: 5th percentile")),
    *for_elements("p50", tr_noop("{element} after retention: median")),
    *for_elements("p95", tr_noop("{element} after retention: 95th percentile")),
    *for_elements("cum_p05", tr_noop("{element} with all upstream: 5th percentile")),
    *for_elements("cum_p50", tr_noop("{element} with all upstream: median")),
    *for_elements("cum_p95", tr_noop("{element} with all upstream: 95th percentile")),
    *for_elements("all_p05", tr_noop("{element} at the outlets: 5th percentile")),
    *for_elements("all_p95", tr_noop("{element} at the outlets: 95th percentile")),
    *for_elements("top_prob", tr_noop("Probability of the worst {element} zone"), SHARE),
)
ZONE = Column("zone", tr_noop("Zone (1 is the lowest)"), kind=Kind.INTEGER)

BY_NAME = {
    column.name: column for column in (*INPUTS, *RESULTS, ZONE, *PROVENANCE, *PRACTICE_COVERAGE.values(), DEFINITIONS)
}


def as_choices(*columns: Column) -> dict[str, tuple[str, ...]]:
    """Columns as the values of a text column, with the same other spellings."""
    return {column.name: (column.label, *column.aliases) for column in columns}


# Other spellings, in tables of rules and measures.
LAND_WORDS = {
    **as_choices(*LANDSCAPE_AREAS, GRASSLAND),
    "cropland": ("arable", "arable land", "crops", "посевы"),
    "fields": ("farmland", "поля", "сельхозугодья"),
}
GROUP_WORDS = {"livestock": ("manure", "скот", "навоз"), "outfalls": ("point", "выпуски")}


def practice_label(key: str) -> str:
    """A user's own measure is known by its name."""
    return tr(PRACTICES[key][1]) if key in PRACTICES else key


def practice_words(key: str) -> tuple[str, ...]:
    """Its names in every language, so that a stored model runs in any."""
    return (practice_label(key), *PRACTICES.get(key, ())[1:])
