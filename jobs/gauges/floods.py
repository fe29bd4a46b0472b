"""Runoff depths from a gauge record."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...base.arrays import exceedance_value
from ...base.errors import InputError, run_all
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_figure, format_list, tr, tr_noop
from ...base.parameter_labels import parameter_label
from ...model.gauges import hydrograph
from ...model.gauges.hydrograph import Flood
from ...model.units import PERCENT
from ...report.hydrographs import hydrograph_page
from ...tables.reading.reader import TableSource, read_table
from ...tables.reading.table import Table
from ...tables.schema import fields
from ...tables.series.discharge import read_discharge
from ...tables.series.reader import listed_dates
from ...tables.series.selection import Choice
from .plausibility import check_runoff
from .spec.floods import (
    AREA,
    DEFAULT_EXCEEDANCE_PERCENT,
    DEFAULT_FIRST_MONTH,
    DEFAULT_LAST_MONTH,
    DEFAULT_LONGEST_GAP_DAYS,
    END,
    EXCEEDANCE,
    FIRST_MONTH,
    FLOOD_DAYS,
    LAST_MONTH,
    LONGEST_GAP,
    NUMBERS,
    START,
    YEAR,
    YEAR_COLUMNS,
)

MOST_FILLED_DAYS_IN_YEAR, MOST_FILLED_DAYS_IN_FLOOD = 30, 3
RIVAL_SHARE = 0.5  # a second wave of this size might belong to the flood
MONTHS_BESIDE_SEASON = 2  # where a flood that the season has missed is looked for


# Rows with no dates are passed over, so that an edited result can be given back.
DATES_COLUMNS = (YEAR, replace(START, gaps=True), replace(END, gaps=True))
STATUS_LABELS = {
    "found": tr_noop("flood found"),
    "two_waves": tr_noop("the larger of two waves"),
    "given": tr_noop("dates given"),
    "gaps": tr_noop("long gaps"),
    "no_flood": tr_noop("no clear spring flood"),
}


@dataclass(frozen=True)
class FloodRunoff:
    years: pd.DataFrame
    monthly: pd.DataFrame
    numbers: dict[str, float]  # by the names in NUMBERS
    discharge_m3_s: pd.Series  # with short gaps bridged

    @property
    def labelled_years(self) -> pd.DataFrame:
        return self.years.assign(status=[tr(STATUS_LABELS[each]) for each in self.years["status"]])

    def plots_html(self, feedback: Feedback = LOG) -> str:
        """A page with every year's split."""
        return hydrograph_page(self.discharge_m3_s, self.labelled_years, feedback)


def flood_runoff(
    discharge: TableSource,
    area_km2: float,
    flood_dates: TableSource | None = None,
    exceedance_percent: float = DEFAULT_EXCEEDANCE_PERCENT,
    peak_months: tuple[int, int] = (DEFAULT_FIRST_MONTH, DEFAULT_LAST_MONTH),
    longest_gap_days: int = DEFAULT_LONGEST_GAP_DAYS,
    feedback: Feedback = LOG,
    discharge_field: str | None = None,
    discharge_unit: str | None = None,
    station: str | None = None,
    sheet: str | None = None,
) -> FloodRunoff:
    """Split each calendar year's hydrograph, and average the depths. The last arguments overrule the table."""
    choice = Choice(discharge_field, discharge_unit, station, sheet=sheet)
    readings, given, *_ = run_all(
        lambda: read_discharge(discharge, feedback, choice, area_km2),
        lambda: _read_dates(flood_dates, feedback),
        lambda: AREA.check(area_km2),
        lambda: check_options(exceedance_percent, peak_months, longest_gap_days),
    )
    return split_record(readings, area_km2, given, exceedance_percent, peak_months, longest_gap_days, feedback)


def check_options(exceedance_percent: float, peak_months: tuple[int, int], longest_gap_days: int) -> None:
    run_all(
        lambda: EXCEEDANCE.check(exceedance_percent),
        lambda: LONGEST_GAP.check(longest_gap_days),
        lambda: replace(LAST_MONTH, minimum=FIRST_MONTH.check(peak_months[0])).check(peak_months[1]),
    )


def split_record(
    readings: pd.Series,
    area_km2: float,
    given: dict[int, tuple],
    exceedance_percent: float | None,
    peak_months: tuple[int, int],
    longest_gap_days: int,
    feedback: Feedback,
) -> FloodRunoff:
    """With no exceedance, the numbers are the means alone."""
    record = _Record(readings, longest_gap_days, area_km2, peak_months)
    if stray := sorted(set(given) - set(record.years)):
        feedback.warn(tr("Flood dates are given for years that the record lacks: {years}.", years=format_list(stray)))
    rows = [record.year_row(year, given.get(year)) for year in feedback.track(record.years)]
    years = pd.DataFrame(rows, columns=[column.name for column in YEAR_COLUMNS])
    _warn_of_missed_floods(record, years, peak_months, feedback)
    _report_years(years, readings.name, feedback)
    check_runoff(years["year_mm"].mean(), "AREA_KM2", feedback)

    whole = record.filled[record.filled.index.year.isin(years["year"][years["year_mm"].notna()])]
    volumes = whole.groupby(whole.index.month).sum()
    monthly = pd.DataFrame({"month": volumes.index.astype("int64"), "share": volumes.to_numpy() / volumes.sum()})
    numbers = {column.name: float(years[column.name].mean()) for column in (*fields.DEPTHS, FLOOD_DAYS)}
    if exceedance_percent is not None:
        _add_dry_and_wet(numbers, years, exceedance_percent / PERCENT, feedback)
    return FloodRunoff(years, monthly, numbers, record.filled)


class _Record:
    def __init__(
        self, readings: pd.Series, longest_gap_days: int, area_km2: float, peak_months: tuple[int, int]
    ) -> None:
        self.years = list(range(readings.index[0].year, readings.index[-1].year + 1))
        readings = readings.reindex(pd.date_range(f"{self.years[0]}-01-01", f"{self.years[-1]}-12-31"))
        self._is_missing = readings.isna().to_numpy()
        self._flow = hydrograph.fill_short_gaps(readings.to_numpy(), longest_gap_days)
        self.filled = pd.Series(self._flow, readings.index, name=readings.name)
        self._area_km2 = area_km2
        self._seasons = {year: self._months(year, *peak_months) for year in self.years}
        whole_seasons = [self._flow[days] for days in self._seasons.values() if not np.isnan(self._flow[days]).any()]
        if len(whole_seasons) >= hydrograph.LEAST_YEARS_FOR_USUAL_PEAK:
            length = int(np.median([flow.argmax() for flow in whole_seasons])) + hydrograph.LATEST_PEAK_DAYS
            self._seasons = {
                year: slice(days.start, min(days.stop, days.start + length)) for year, days in self._seasons.items()
            }

    def _position(self, date: pd.Timestamp) -> int:
        return (date - self.filled.index[0]).days

    def _months(self, year: int, first: int, last: int) -> slice:
        after = pd.Timestamp(year + last // 12, last % 12 + 1, 1)
        return slice(self._position(pd.Timestamp(year, first, 1)), self._position(after))

    def _has_gaps(self, days: slice, most_filled_days: int) -> bool:
        is_outside = days.start < 0 or days.stop > len(self._flow)
        return is_outside or np.isnan(self._flow[days]).any() or self._is_missing[days].sum() > most_filled_days

    def _are_rivals(self, waves: list[Flood]) -> bool:
        volumes = [hydrograph.quick_flow_m3_s(self._flow, wave) for wave in waves]
        return len(volumes) == 2 and volumes[1] > RIVAL_SHARE * volumes[0]

    def largest_wave(self, year: int, first_month: int, last_month: int) -> tuple[pd.Timestamp, pd.Timestamp] | None:
        """The start and the peak of the largest clear wave that peaks in these months."""
        waves = hydrograph.clear_waves(self._flow, self._months(year, max(first_month, 1), min(last_month, 12)))
        if not waves:
            return None
        return self.filled.index[waves[0].start], self.filled.iloc[waves[0].days].idxmax()

    def year_row(self, year: int, dates: tuple | None) -> dict[str, object]:
        days = self._months(year, 1, 12)
        row = {"year": year, "status": "gaps", "gap_days": int(self._is_missing[days].sum())}
        if self._has_gaps(days, MOST_FILLED_DAYS_IN_YEAR):
            return row
        waves = (
            [Flood(*map(self._position, dates))] if dates else hydrograph.clear_waves(self._flow, self._seasons[year])
        )
        flood = waves[0] if waves else None
        if flood and self._has_gaps(flood.days, MOST_FILLED_DAYS_IN_FLOOD):
            return row
        row.update(status="no_flood", year_mm=hydrograph.depth_mm(self._flow[days], self._area_km2))
        if flood:
            row.update(
                status="given" if dates else "two_waves" if self._are_rivals(waves[:2]) else "found",
                start=self.filled.index[flood.start],
                end=self.filled.index[flood.end],
                flood_days=flood.end - flood.start + 1,
                flood_mm=hydrograph.depth_mm(self._flow[flood.days], self._area_km2),
                ground_mm=hydrograph.depth_mm(hydrograph.groundwater_m3_s(self._flow, flood), self._area_km2),
                peak_m3_s=self._flow[flood.days].max(),
            )
        return row


def _read_dates(source: TableSource | None, feedback: Feedback) -> dict[int, tuple]:
    """Each flood's start and end, by the year in which it ends."""

    def check(table: Table) -> list[str]:
        start, end = table["start"], pd.DatetimeIndex(table["end"])
        is_wrong = (end <= start) | (end - start > pd.Timedelta(days=365))
        return [
            *table.problems(
                table.is_blank("start") != table.is_blank("end"), "end", tr("needs both dates. Give both, or neither.")
            ),
            *table.problems(is_wrong, "end", tr("is not within a year after the start. Correct one of the dates.")),
            *table.problems(
                np.abs(table["year"] - end.year) > 0, "end", tr("is not in this row's year. Correct one of them.")
            ),
            *table.problems(end.year.duplicated() & end.notna(), "end", tr("is a second flood in its year. Keep one.")),
        ]

    if source is None:
        return {}
    table = read_table(source, tr("flood dates"), DATES_COLUMNS, feedback, check, may_be_empty=True)
    return {row.end.year: (row.start, row.end) for row in table.to_frame().dropna(subset=["end"]).itertuples()}


def _warn_of_missed_floods(record: _Record, years: pd.DataFrame, months: tuple[int, int], feedback: Feedback) -> None:
    """A flood that peaks just outside the months: in a year with no other, or beginning within them."""
    missed: dict[str, list] = {}
    for year in years[~years["status"].isin(["gaps", "given"])].itertuples():
        wave = record.largest_wave(year.year, months[0] - MONTHS_BESIDE_SEASON, months[1] + MONTHS_BESIDE_SEASON)
        if not wave or months[0] <= wave[1].month <= months[1]:
            continue
        if year.status == "no_flood" or months[0] <= wave[0].month <= months[1]:
            missed.setdefault("LAST_MONTH" if wave[1].month > months[1] else "FIRST_MONTH", []).append(wave[1])
    for name, peaks in missed.items():
        feedback.warn(
            tr(
                "The largest flood peaks outside the chosen months on: {dates}. "
                "If it is the spring flood, change {box}.",
                dates=listed_dates(pd.DatetimeIndex(peaks)),
                box=parameter_label(name),
            )
        )


def _report_years(years: pd.DataFrame, table_name: str, feedback: Feedback) -> None:
    def having(rows: pd.Series) -> str:
        return format_list(years["year"][rows].tolist())

    if (has_gaps := years["status"] == "gaps").any():
        feedback.warn(
            tr("These years are incomplete or have long gaps, and are left out: {years}.", years=having(has_gaps))
        )
    if (is_bridged := ~has_gaps & (years["gap_days"] > 0)).any():
        feedback.note(tr("Short gaps are bridged by straight lines in: {years}.", years=having(is_bridged)))
    if (has_two := years["status"] == "two_waves").any():
        feedback.warn(
            tr("The larger of two like waves is taken in: {years}. Check their plots.", years=having(has_two))
        )
    if (is_copy := years.duplicated(["peak_m3_s", "flood_mm"]) & years["flood_mm"].notna()).any():
        feedback.warn(
            tr("These years repeat an earlier year's flood exactly. Check the record: {years}.", years=having(is_copy))
        )
    if (has_no_flood := years["status"] == "no_flood").any():
        feedback.warn(
            tr(
                "No clear spring flood in: {years}. They count in the annual depth only. "
                "To count their floods too, look at the plots and give their dates in {box}.",
                box=parameter_label("FLOOD_DATES"),
                years=having(has_no_flood),
            )
        )
    if years["flood_mm"].isna().all():
        raise InputError(
            tr(
                "“{table}” has no whole year with a clear spring flood. Give daily discharge for at least one calendar "
                "year, and give the flood's dates or change the months in which it may peak.",
                table=table_name,
            )
        )


def _add_dry_and_wet(numbers: dict[str, float], years: pd.DataFrame, dry_exceedance: float, feedback: Feedback) -> None:
    for kind, exceedance in (("dry", dry_exceedance), ("wet", 1 - dry_exceedance)):
        whole_mm = np.inf
        for column in fields.DEPTHS:  # each is a part of the one before
            whole_mm = min(exceedance_value(years[column.name].dropna(), exceedance), whole_mm)
            numbers[f"{kind}_{column.name}"] = whole_mm
        numbers[f"{kind}_factor"] = numbers[f"{kind}_year_mm"] / numbers["year_mm"]
    count = years["flood_mm"].count()
    if dry_exceedance > count / (count + 1):
        feedback.warn(tr("The record is too short for this exceedance: the dry and wet years are its extremes."))
    feedback.note("\n".join(f"{column.title}: {format_figure(numbers[column.name])}" for column in NUMBERS))
