"""Conversion factors. To turn B into A, multiply by `A_PER_B`."""

HA_PER_KM2 = 100.0
M2_PER_HA = 1e4
M2_PER_KM2 = 1e6
M_PER_KM = 1e3
MM_PER_M = 1e3
KG_PER_T = 1e3
G_PER_KG = 1e3
G_PER_T = 1e6
PERCENT = 100.0
MONTHS_PER_YEAR = 12
DAYS_PER_YEAR = 365.25
SECONDS_PER_DAY = 86_400.0
SECONDS_PER_YEAR = DAYS_PER_YEAR * SECONDS_PER_DAY
T_YR_PER_G_S = SECONDS_PER_YEAR / G_PER_T
M3_S_PER_MM_KM2 = M2_PER_KM2 / MM_PER_M / SECONDS_PER_YEAR  # of annual runoff
# The method's own factor from mm a year to l/(s·km²), for a year of 365 days.
L_S_KM2_PER_MM = 0.03171
