"""Polygons as flat arrays: their projection, their areas and the areas that they share."""
