"""Units as they are shown, and as people write them in headers."""

from __future__ import annotations

import re

from ..base.i18n import tr_noop

KM2 = tr_noop("km²")
HA = tr_noop("ha")
M2 = tr_noop("m²")
KM = tr_noop("km")
M = tr_noop("m")
MM = tr_noop("mm")
T = tr_noop("t")
KG = tr_noop("kg")
T_YR = tr_noop("t/yr")
KG_YR = tr_noop("kg/yr")
KG_DAY = tr_noop("kg/day")
G_S = tr_noop("g/s")
T_HA = tr_noop("t/ha")
KG_HA = tr_noop("kg/ha")
G_HA = tr_noop("g/ha")
T_M3 = tr_noop("t/m³")
MG_L = tr_noop("mg/l")
M3_S = tr_noop("m³/s")
PER_S = tr_noop("1/s")
M_S = tr_noop("m/s")
CENTNERS = tr_noop("centners")
CENTNERS_HA = tr_noop("centners/ha")
HEAD = tr_noop("head")
PEOPLE = tr_noop("people")
DAYS = tr_noop("days")
SHARE = tr_noop("0–1")
PERCENT = "%"

# Each group is one unit. A header may spell its column's unit in any of these ways, and no other unit.
_SPELLINGS = (
    (KM2, "km2", "sqkm", "км2", "квкм"),
    (HA, "hectares", "га", "гектарах"),
    (M2, "m2", "м2", "квм"),
    (KM, "км"),
    (M, "м"),
    (MM, "мм"),
    ("cm", "см"),
    (T, T_YR, "t/y", "t/a", "tonnes", "tons", "т", "тонн", "тонны", "тоннах"),
    (KG, KG_YR, "kg/y", "kg/a", "кг", "килограммах"),
    (KG_DAY, "kg/d", "кг/сут"),
    (G_S, "г/с"),
    (T_HA, "т/га"),
    (KG_HA, "кг/га"),
    (G_HA, "г/га"),
    (MG_L, "mg/dm3", "g/m3", "мг/л", "мг/дм3", "г/м3"),
    ("ug/l", "μg/l", "мкг/л", "мкг/дм3"),
    ("g/l", "г/л", "г/дм3"),
    ("mg/kg", "ppm", "мг/кг"),
    ("mg/100g", "мг/100г"),
    (M3_S, "m3/s", "м3/с", "м3/сек", "кубм/с"),
    ("l/s", "л/с"),
    ("cfs", "ft3/s"),
    (M_S, "м/с"),
    (PER_S, "1/с"),
    ("1/d", "1/day", "1/сут"),
    ("cm/s", "см/с"),
    (CENTNERS, "ц", "центнеров", "центнерах"),
    (HEAD, "heads", "гол", "голов", "шт"),
    (PEOPLE, "persons", "чел", "человек"),
    (DAYS, "d", "сут", "суток", "дней"),
    (T_M3, "t/m3", "g/cm3", "т/м3", "г/см3"),
    (CENTNERS_HA, "ц/га"),
    (PERCENT, "percent"),
)
_GROUP_OF = {spelling: group for group in _SPELLINGS for spelling in group}
_MULTIPLE = re.compile(r"\bтыс|\bмлн|thousand|million|\b1000", re.IGNORECASE)
_FILLER = re.compile(
    r"\bд\.? ?в\b\.?|\b(?:в|in|год|года|почвы|soil|всего|total|(?:19|20)\d\d)\b|/(?:год|yr|year)\b|[.^]"
)
_PER = re.compile(r"\s*(?:/|\bна\b|\bper\b)\s*(?:1\s+)?")


def _words(written: str) -> list[str]:
    """A header's ending as words, with a compound unit such as `мг на 100 г` as one."""
    plain = _FILLER.sub(" ", written.casefold().replace("²", "2").replace("³", "3"))
    plain = re.sub(r"\b(кв|куб|sq|100)\s+", r"\1", _PER.sub("/", plain))
    return re.findall(r"[^\s,;:()\[\]]+", plain)


def _is_unit(word: str) -> bool:
    return word in _GROUP_OF or word.partition("/")[0] in _GROUP_OF or word.startswith(("mg/", "мг/"))


def is_other_unit(written: str, unit: str) -> bool:
    """Whether a header's ending names a unit that is not the column's."""
    own = _GROUP_OF.get(unit, (unit,))
    return bool(_MULTIPLE.search(written)) or (
        bool(unit) and any(_is_unit(word) and word not in own for word in _words(written))
    )


def is_only_units(written: str) -> bool:
    return all(_is_unit(word) or _MULTIPLE.match(word) for word in _words(written))
