"""The equations: arrays in, arrays out, with no files and no geometry.

The last axis of an array is the catchment. Leading axes broadcast, so one call can run many draws or many plans.

The modules at this level are shared by every subject: `catchments` holds the model's inputs, `network` the river
tree, `names` the names of elements, landscapes and pressures, and `units` the conversion factors. Start reading at
`loads`, the main method. `gauges` fits it to measurements, `planning` searches for measures, and `prepare` derives
catchments from terrain. `rivers` and `pesticides` are methods of their own.
"""
