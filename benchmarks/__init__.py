"""Benchmarks, each of which generates its own data and prints its figures as rows of a Markdown table.

Start at `__main__.py`, which lists them. `data.py` makes the seeded inputs and `measure.py` takes the times. The other
modules hold the benchmarks, by subject. Another tool is always timed in the same run as ours, so that ratios are fair.
"""
