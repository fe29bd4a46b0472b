"""Vector layers: opening and checking them, overlays, and points in polygons."""
