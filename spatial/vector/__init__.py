"""Vector layers: opening and checking them, overlays, and points in polygons.

Start with `layers`, which turns what the user gave into checked polygons or points. It leans on `shapefiles` for
encodings and on `coordinates` for tables of latitudes and longitudes. `overlay` cuts polygons by polygons, and `points`
finds the catchment of each point. Both first narrow their search with `box_search`.
"""
