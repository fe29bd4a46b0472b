"""The job of pesticide wash-off from fields, whose equations are in `model/pesticides`.

Start with `wash_off`, which puts the job together. `fields_and_events` reads its inputs, and `simulation` runs the
model on them.
"""
