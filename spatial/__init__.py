"""Geometry and rasters: class areas, overlays, points and terrain."""
