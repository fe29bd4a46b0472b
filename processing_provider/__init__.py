"""The provider and all QGIS glue: parameters, layers to frames, outputs, styles and version differences."""
