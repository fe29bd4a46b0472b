"""Zonal statistics: how much of a map lies in each polygon."""
