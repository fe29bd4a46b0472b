"""One post's daily discharge by calendar year: each year's gaps, its spring flood and its runoff depths."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import pandas as pd

from ...model.gauges import hydrograph
from ...model.gauges.hydrograph import Flood
from ...model.units import MONTHS_PER_YEAR

# A year is left out if more of its days than this, or more of its flood's, had to be interpolated.
MAX_FILLED_DAYS_IN_YEAR = 30
MAX_FILLED_DAYS_IN_FLOOD = 3
RIVAL_WAVE_SHARE = 0.5  # a second wave with more than this share of the first's quick flow might belong to the flood


class FloodDates(NamedTuple):
    """The first and last day of a flood, as the user gives them."""

    start: pd.Timestamp
    end: pd.Timestamp


class WaveTiming(NamedTuple):
    """When a wave starts, and when it peaks."""

    start: pd.Timestamp
    peak: pd.Timestamp


class DailyRecord:
    """A discharge record, padded to whole calendar years. Slices of days are positions in it.

    Attributes:
        years: The calendar years, in order.
        discharge_m3_s: The discharge by date, with short gaps interpolated and NaN in the others.
    """

    def __init__(
        self, readings_m3_s: pd.Series, longest_gap_days: int, area_km2: float, peak_months: tuple[int, int]
    ) -> None:
        self.years = list(range(readings_m3_s.index[0].year, readings_m3_s.index[-1].year + 1))
        padded = readings_m3_s.reindex(pd.date_range(f"{self.years[0]}-01-01", f"{self.years[-1]}-12-31"))
        self._dates = padded.index
        self._area_km2 = area_km2
        self._is_missing = padded.isna().to_numpy()
        self._flow_m3_s = hydrograph.fill_short_gaps(padded.to_numpy(), longest_gap_days)
        self._seasons = self._flood_seasons(peak_months)
        self.discharge_m3_s = pd.Series(self._flow_m3_s, self._dates, name=padded.name)

    def split_year(self, year: int, given_dates: FloodDates | None) -> dict[str, object]:
        """Return the year's row of `YEAR_COLUMNS`, without the values that its status rules out.

        The flood is between the given dates, or else it is the largest clear wave of the season.
        """
        days = self._days_of_months(year, 1, MONTHS_PER_YEAR)
        row = {"year": year, "gap_days": int(self._is_missing[days].sum())}
        if self._has_gaps(days, MAX_FILLED_DAYS_IN_YEAR):
            return {**row, "status": "gaps"}
        year_mm = hydrograph.depth_mm(self._flow_m3_s[days], self._area_km2)
        flood, status = self._choose_flood(year, given_dates)
        if flood is None:
            return {**row, "status": status, "year_mm": year_mm}
        if self._has_gaps(flood.days, MAX_FILLED_DAYS_IN_FLOOD):
            return {**row, "status": "gaps"}
        return {**row, "status": status, "year_mm": year_mm, **self._measure_flood(flood)}

    def largest_wave(self, year: int, first_month: int, last_month: int) -> WaveTiming | None:
        """Return the timing of the largest clear wave that peaks in these months, cut to the year, if there is one."""
        days = self._days_of_months(year, max(first_month, 1), min(last_month, MONTHS_PER_YEAR))
        waves = hydrograph.find_clear_waves(self._flow_m3_s, days)
        if not waves:
            return None
        largest = waves[0]
        return WaveTiming(start=self._dates[largest.start], peak=self.discharge_m3_s.iloc[largest.days].idxmax())

    def _flood_seasons(self, peak_months: tuple[int, int]) -> dict[int, slice]:
        """Return the days of each year on which its flood may peak.

        They are the chosen months. A long record shows the river's usual peak, and then they end some weeks after it.
        """
        seasons = {year: self._days_of_months(year, *peak_months) for year in self.years}
        flows = [self._flow_m3_s[days] for days in seasons.values()]
        peak_days = [flow.argmax() for flow in flows if not np.isnan(flow).any()]
        if len(peak_days) < hydrograph.MIN_YEARS_FOR_USUAL_PEAK:
            return seasons
        max_days = int(np.median(peak_days)) + hydrograph.MAX_PEAK_DELAY_DAYS
        return {year: slice(days.start, min(days.stop, days.start + max_days)) for year, days in seasons.items()}

    def _choose_flood(self, year: int, given_dates: FloodDates | None) -> tuple[Flood | None, str]:
        """Return the year's flood, if it has one, and the status that says how it was chosen."""
        if given_dates is not None:
            return Flood(self._position(given_dates.start), self._position(given_dates.end)), "given"
        waves = hydrograph.find_clear_waves(self._flow_m3_s, self._seasons[year])
        if not waves:
            return None, "no_flood"
        quick_flows = [hydrograph.quick_flow_m3_s(self._flow_m3_s, wave) for wave in waves[:2]]
        has_rival = len(quick_flows) == 2 and quick_flows[1] > RIVAL_WAVE_SHARE * quick_flows[0]
        return waves[0], "two_waves" if has_rival else "found"

    def _measure_flood(self, flood: Flood) -> dict[str, object]:
        """Return the flood's dates, length, depths and peak, by the names of their columns."""
        flood_m3_s = self._flow_m3_s[flood.days]
        groundwater_m3_s = hydrograph.groundwater_m3_s(self._flow_m3_s, flood)
        return {
            "start": self._dates[flood.start],
            "end": self._dates[flood.end],
            "flood_days": len(flood_m3_s),
            "flood_mm": hydrograph.depth_mm(flood_m3_s, self._area_km2),
            "ground_mm": hydrograph.depth_mm(groundwater_m3_s, self._area_km2),
            "peak_m3_s": flood_m3_s.max(),
        }

    def _has_gaps(self, days: slice, max_filled_days: int) -> bool:
        """Return whether the days leave the record, hold a long gap, or have too many interpolated values."""
        if days.start < 0 or days.stop > len(self._flow_m3_s):
            return True
        return np.isnan(self._flow_m3_s[days]).any() or self._is_missing[days].sum() > max_filled_days

    def _days_of_months(self, year: int, first_month: int, last_month: int) -> slice:
        first_day = pd.Timestamp(year, first_month, 1)
        day_after = pd.Timestamp(year, last_month, 1) + pd.DateOffset(months=1)
        return slice(self._position(first_day), self._position(day_after))

    def _position(self, date: pd.Timestamp) -> int:
        return (date - self._dates[0]).days
