"""Interpreting what people type: numbers, dates, names and units. Nothing here knows of files, headers or rows.

Start with `parse_column` in `cells`, which turns the cells of one column into values of its declared kind. It uses:

    numbers          decimal commas, grouped thousands, and forms such as 1,234 that could be either
    dates            dates in English and Russian, with the day or the month first
    name_matching    names that differ in case, punctuation, alphabet or words such as "district"

The other modules serve the table reader and the outputs:

    quantities       finds units in headers and titles, and gives the factor from one unit to another
    unit_vocabulary  the size and dimension of every unit word that is known; add a new unit there
    rounding         the number of decimals with which to show a column of results
"""
