"""Dated series, in the layouts that agencies issue: daily discharge and water samples."""
