"""Rasters: opening and reading them, and DEMs."""
