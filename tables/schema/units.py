"""Units as they are shown. `quantities` reads them, and converts them."""

from __future__ import annotations

from ...base.i18n import tr_noop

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
