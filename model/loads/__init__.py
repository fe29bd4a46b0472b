"""The landscape-hydrological method: the mean annual export of N and P from catchments.

Start at `basin`, which runs the method. The source's equations are in three modules, each once and in order: `runoff`
(4–13), `erosion` (18–22) and `nutrients` (the rest of 15–37). What we have added to the method is in `additions`,
`practices` and `years`.

The other modules work on its results. `pathways` splits the loads by pathway and season, `zones` ranks the
catchments, and `sampling` has the statistics of a Monte Carlo run.
"""
