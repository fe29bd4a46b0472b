"""Hydrograph separation: finding the spring flood in daily discharge, and splitting it by a straight line.

A wave is traced from its peak outward, down the rising limb and down the falling limb, until each nears the low flow.
The line from its start to its end divides the groundwater below from the quick flow above.

The source draws that line by eye, so all the thresholds here are our own. Discharge is an array of consecutive days,
m³/s, with NaN for a gap.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ...base.arrays import Array
from ..units import M2_PER_KM2, MM_PER_M, SECONDS_PER_DAY

MIN_PEAK_TO_BASEFLOW = 3.0  # a smaller rise over the line is no clear flood
MAX_PEAK_DELAY_DAYS = 35  # a peak later than this after the river's usual one is rain, not snowmelt
MIN_YEARS_FOR_USUAL_PEAK = 10

MAX_LIMB_DAYS = 75
# A limb reaches its foot at this multiple of the low flow, kept between these two shares of the flood's height.
FOOT_TO_LOW_FLOW = 3.0
MIN_FOOT_SHARE = 0.02
MAX_FOOT_SHARE = 0.15
MAX_DIP_DAYS = 9  # a dip is no foot if the flow is back at half the flood's height within this time
# Beyond its foot, a limb goes on while the flow falls faster than groundwater drains: by this share in these days.
RECESSION_SHARE = 0.06
RECESSION_DAYS = 3

_NOT_A_PEAK = -1.0  # below any discharge


class Flood(NamedTuple):
    """A wave's first and last day, as positions in the record."""

    start: int
    end: int

    @property
    def days(self) -> slice:
        """The wave's days, with both of its ends."""
        return slice(self.start, self.end + 1)


def depth_mm(daily_m3_s: Array, area_km2: float) -> float:
    """Return the depth of runoff that these days' discharges amount to over a catchment."""
    return float(np.sum(daily_m3_s)) * SECONDS_PER_DAY / (area_km2 * M2_PER_KM2) * MM_PER_M


def groundwater_m3_s(discharge: Array, flood: Flood) -> Array:
    """Return, for each day of the flood, the flow under the straight line from its start to its end."""
    line = np.linspace(discharge[flood.start], discharge[flood.end], flood.end - flood.start + 1)
    return np.minimum(line, discharge[flood.days])


def quick_flow_m3_s(discharge: Array, flood: Flood) -> float:
    """Return the sum of the flood's daily flows above the line."""
    return float(np.sum(discharge[flood.days] - groundwater_m3_s(discharge, flood)))


def find_clear_waves(discharge: Array, season: slice) -> list[Flood]:
    """Return the waves that peak in the season and rise clearly, the one with the most quick flow first."""
    waves = []
    candidates_m3_s = np.nan_to_num(discharge[season], nan=_NOT_A_PEAK)  # the days that no wave has taken yet
    min_peak_m3_s = candidates_m3_s.max(initial=0.0) / MIN_PEAK_TO_BASEFLOW
    while candidates_m3_s.max(initial=0.0) > min_peak_m3_s:
        peak = season.start + int(candidates_m3_s.argmax())
        wave = _trace_wave(discharge, peak, season)
        candidates_m3_s[max(wave.start - season.start, 0) : wave.end + 1 - season.start] = _NOT_A_PEAK
        if _is_clear_peak(discharge, wave, peak):
            waves.append(wave)
    return sorted(waves, key=lambda wave: -quick_flow_m3_s(discharge, wave))


def _trace_wave(discharge: Array, peak: int, season: slice) -> Flood:
    """Return the wave about a peak in the season."""
    rise_days = _limb_days(discharge[peak::-1], days_to_season_edge=peak - season.start)
    fall_days = _limb_days(discharge[peak:], days_to_season_edge=season.stop - 1 - peak)
    return Flood(peak - rise_days, peak + fall_days)


def _is_clear_peak(discharge: Array, wave: Flood, peak: int) -> bool:
    """Return whether the peak is the highest day of its wave, and stands well above the line."""
    if discharge[peak] != discharge[wave.days].max():
        return False
    baseflow_m3_s = groundwater_m3_s(discharge, wave)[peak - wave.start]
    return discharge[peak] > MIN_PEAK_TO_BASEFLOW * baseflow_m3_s


def _limb_days(from_peak: Array, days_to_season_edge: int) -> int:
    """Return how many days from the peak a limb ends, given the discharge from the peak outward."""
    days = _days_to_low_flow(from_peak)
    highest_day = int(from_peak[: days + 1].argmax())
    if highest_day > days_to_season_edge:
        # A higher peak outside the season is another event, and the trough before it ends this wave.
        return int(from_peak[:highest_day].argmin())
    return days


def _days_to_low_flow(from_peak: Array) -> int:
    """Return how many days from the peak the flow settles near its low. A gap ends the search."""
    flow = from_peak[: MAX_LIMB_DAYS + 1]
    gap_days = np.flatnonzero(np.isnan(flow))
    if gap_days.size:
        flow = flow[: gap_days[0]]
    flow = ndimage.median_filter(flow, 3, mode="nearest")  # one mistyped day must not set the low flow

    day = _foot_day(flow)
    while day + 1 < len(flow):
        lowest_ahead = flow[day + 1 : day + 1 + RECESSION_DAYS].min()
        if lowest_ahead >= flow[day] * (1 - RECESSION_SHARE):
            break
        day += 1
    return day


def _foot_day(from_peak: Array) -> int:
    """Return the first day on which a limb is near the low flow. A mere dip counts only if there is no other."""
    low_flow = from_peak.min()
    height = from_peak[0] - low_flow
    foot_height = np.clip((FOOT_TO_LOW_FLOW - 1) * low_flow, MIN_FOOT_SHARE * height, MAX_FOOT_SHARE * height)
    is_low = from_peak <= low_flow + foot_height
    # The origin shifts the filter's window so that it begins on each day.
    highest_ahead = ndimage.maximum_filter1d(from_peak, MAX_DIP_DAYS, origin=-(MAX_DIP_DAYS // 2), mode="nearest")
    stays_low = is_low & (highest_ahead <= low_flow + height / 2)
    return int(np.argmax(stays_low if stays_low.any() else is_low))


def fill_short_gaps(discharge: Array, longest_days: int) -> Array:
    """Return the discharge with gaps of up to `longest_days` interpolated linearly. Longer ones stay NaN."""
    is_missing = np.isnan(discharge)
    gap_of_day = np.cumsum(~is_missing)  # the days of one gap share a number
    gap_lengths = np.bincount(gap_of_day, is_missing)
    is_in_short_gap = is_missing & (gap_lengths[gap_of_day] <= longest_days)
    days = np.arange(len(discharge))
    interpolated = np.interp(days, days[~is_missing], discharge[~is_missing])
    return np.where(is_in_short_gap, interpolated, discharge)
