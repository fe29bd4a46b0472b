"""The options, defaults and output columns of each gauge job, in a module of the job's name.

The toolbox lists them when QGIS starts, so no scientific library is imported here. `NUMBERS` are a job's single
results, and `COLUMNS` those of its main table.
"""
