"""From parameter values and QGIS layers to the plain values that the API takes."""
