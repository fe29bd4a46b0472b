"""The statistics of gauge records, and of fitting the load model to them.

Three modules turn measurements into figures, and each stands alone: `hydrograph` finds the spring flood in daily
discharge, `observed` estimates a gauge's annual load, and `balance` finds the hidden load of a reach.

The others set the model against measured loads. Start at `calibration`, which fits the multipliers that `parameters`
defines. `local_correction` then kriges what that fit misses along the river tree. `folds` holds gauges out for
cross-validation, and `skill` scores the result.
"""
