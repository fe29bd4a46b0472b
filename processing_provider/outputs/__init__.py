"""From result tables to files and QGIS layers."""
