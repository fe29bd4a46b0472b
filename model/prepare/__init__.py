"""The array methods behind the preparation tools: drainage from a raster, and runoff depths from analogue gauges.

Start with `cells`, which says how a raster and its flow are held. The other modules follow the order of the work:

- `surface` conditions a DEM: it finds the sea, fills voids and burns in mapped rivers.
- `routing` gives each cell its receiver, with `pits` for the depressions. `directions` reads receivers from D8 codes.
- `drainage` accumulates upstream areas along the receivers.
- `snapping` moves points onto streams, and `subcatchments` divides the land above them.

`analogues` stands apart: it interpolates runoff depths between gauges.

A raster may have 100 million cells, so each whole-raster temporary counts. `take` and `compress` are used in inner
loops because they are faster than indexing with brackets.
"""
