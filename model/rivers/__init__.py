"""The equations of the river method, A. G. Osipov's, for total N and P.

`reach_loads` gives the year's load into each reach (equations 1–12), and `transport` carries it downstream month by
month (13–18). `seasons` is our addition: it spreads the load model's results over the months.
"""
