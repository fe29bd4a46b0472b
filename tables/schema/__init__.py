"""Declarations of the columns, units and options that tables and dialogs share.

Start with `columns`, which defines `Column`, and `units`, which names the units. The other modules are lists:

    fields            the catchment table, with its people and livestock in `counts`
    depths            the errors of runoff depths from analogue gauges
    series            daily discharge, water samples and monthly shares of runoff
    legends           the built-in land-cover legends and their options
    coefficient_sets  the named sets of coefficients
    words             the English words that outputs store, and their translations

QGIS imports these modules to list the toolbox, so they import no scientific library.
"""
