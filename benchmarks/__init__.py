"""Benchmarks. Each generates its own data and measures side by side in one run."""
