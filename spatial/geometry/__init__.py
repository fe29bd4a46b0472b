"""Polygons as flat arrays: their projection, their areas and the areas that they share.

Start with `shapes`: the rest of the plugin passes polygons around as `Shapes`. Their vertices are `rings.Rings`, on
which `sweep` measures intersections and `borders` finds the edges that no neighbour shares. `shapely_compat` holds what
differs between shapely 1.8 and 2.
"""
