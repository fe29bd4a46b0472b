"""The units of our columns, as they are shown. Each text is also a spelling that `values/quantities.py` can parse."""

from __future__ import annotations

from ...base.i18n import tr_noop

# Area and length
KM2 = tr_noop("km²")
HA = tr_noop("ha")
M2 = tr_noop("m²")
KM = tr_noop("km")
M = tr_noop("m")
MM = tr_noop("mm")

# Mass, and mass per time
KG = tr_noop("kg")
CENTNERS = tr_noop("centners")  # of 100 kg, in which Russian statistics give fertiliser
T_YR = tr_noop("t/yr")
KG_YR = tr_noop("kg/yr")
KG_DAY = tr_noop("kg/day")
G_S = tr_noop("g/s")

# Mass per area and per volume
T_HA = tr_noop("t/ha")
CENTNERS_HA = tr_noop("centners/ha")
KG_HA = tr_noop("kg/ha")
G_HA = tr_noop("g/ha")
T_M3 = tr_noop("t/m³")
MG_L = tr_noop("mg/l")

# Flow and time
M3_S = tr_noop("m³/s")
M_S = tr_noop("m/s")
PER_S = tr_noop("1/s")
DAYS = tr_noop("days")

# Counts and proportions
HEAD = tr_noop("head")
PEOPLE = tr_noop("people")
SHARE = tr_noop("0–1")
PERCENT = "%"
