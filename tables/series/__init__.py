"""Dated series, in the layouts that agencies issue: daily discharge and water samples.

Start with `discharge.read_discharge` or `samples.read_samples`. Both go through the steps of `reader`, which bring a
file down to a column of dates and a column of values, and hand those to `tables.reading`:

1. `series_header` finds the table under any preamble. `yearbooks` instead unfolds grids of days by months, and
   `yearbook_titles` reads their post and unit.
2. `dated_rows` finds the dates, in one column or three.
3. `selection` finds the column of values, and those that name stations and substances.
4. `row_selection` keeps the rows of one station and substance.

Where a file leaves a choice, it is refused with a list of what the user can choose from.
"""
