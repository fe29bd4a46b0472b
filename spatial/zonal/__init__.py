"""Zonal statistics: how much of a map lies in each polygon, or zone.

Start with `class_maps`, which gives rasters and polygon layers one interface. For a raster, `class_shares` reads it
strip by strip, `coverage` finds exactly how much of each cell a zone covers, and `run_length_cover` sums that by class.
`masks` uses the same coverage to cut zones by a raster mask, and `sums` to add up amounts such as people. `sampling`
stands apart: it looks up smooth maps at points.
"""
