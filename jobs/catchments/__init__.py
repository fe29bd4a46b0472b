"""The catchment table that every job reads and adds to, and the maps that are laid over it.

Start with `table`: `read_catchments` turns the user's layer into a `CatchmentTable`, to which a job adds fields.

- Reading the table: `id_fields` finds the fields of the ids and downstream links, and `river_tree` builds the network.
- Writing it: `frames` puts a job's fields into a copy of the user's table.
- What earlier runs left in it: `stored_fields` reads single fields, and `long_text` lists that span several.
- `stand_ins` tells first guesses and gaps from the user's own pressures.
- Other layers: `maps` and `class_fields` open rasters and polygons, `points` sums point loads by catchment, and
  `joins` matches the names on a map to the rows of a table.
- `steps` runs several preparation steps on one table, and checks all their inputs first.
"""
